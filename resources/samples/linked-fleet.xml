<phmroi version="1" title="Ten machines whose pump is described once (illustrative)" noun="machine">
  <solution samples="2000" discount-rate="0.07"/>
  <system>
    <operational-hours-per-year>4000</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <operational-profile>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>400</value-per-hour>
      </during-mission>
    </operational-profile>
  </system>
  <lru name="Pump">
    <approach>condition</approach>
    <base-cost>6000</base-cost>
    <phm-cost>300</phm-cost>
    <time-to-failure><weibull shape="1.5" scale="9000"/></time-to-failure>
    <warning-time>400</warning-time>
    <detection-probability>0.8</detection-probability>
    <unscheduled><time-to-replace>24</time-to-replace></unscheduled>
    <scheduled><time-to-replace>4</time-to-replace></scheduled>
  </lru>
  <fleet>
    <aircraft>10</aircraft>
    <from-system/>
    <part name="Pump">
      <stock-level>2</stock-level>
      <from-lru lru="Pump"/>
    </part>
  </fleet>
</phmroi>
