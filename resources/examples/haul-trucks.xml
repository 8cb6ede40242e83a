<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Final drives of haul trucks (illustrative)" noun="truck">
  <solution samples="10000" discount-rate="0.1" />
  <system>
    <operational-hours-per-year>6000</operational-hours-per-year>
    <support-life-years>8</support-life-years>
    <operational-profile>
      <scheduled-value-per-hour>2500</scheduled-value-per-hour>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>2500</value-per-hour>
      </during-mission>
    </operational-profile>
    <notice>72</notice>
    <already-installed>true</already-installed>
    <fleet-units>
      <systems>38</systems>
    </fleet-units>
  </system>
  <technique name="Oil analysis">
    <rounds-per-year>24</rounds-per-year>
    <round-cost>60</round-cost>
    <round-detection>0.8</round-detection>
    <sees mode="Bearing">
      <coverage>0.8</coverage>
      <warning-time>
        <uniform low="300" high="1300" />
      </warning-time>
    </sees>
    <sees mode="Seal">
      <coverage>1</coverage>
      <warning-time>400</warning-time>
    </sees>
  </technique>
  <technique name="Vibration">
    <install-cost>9000</install-cost>
    <yearly-cost>2400</yearly-cost>
    <setup-cost>80000</setup-cost>
    <setup-yearly-cost>15000</setup-yearly-cost>
    <false-alarms-per-year>0.3</false-alarms-per-year>
    <false-alarm-cost>3000</false-alarm-cost>
    <sees mode="Bearing">
      <coverage>0.9</coverage>
      <warning-time>
        <uniform low="500" high="2500" />
      </warning-time>
    </sees>
    <sees mode="Gear tooth">
      <coverage>0.5</coverage>
      <warning-time>150</warning-time>
    </sees>
  </technique>
  <lru name="Final drive">
    <approach>unscheduled</approach>
    <quantity>2</quantity>
    <base-cost>120000</base-cost>
    <lead-time>48</lead-time>
    <unscheduled>
      <time-to-replace>24</time-to-replace>
      <extra-cost>0</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-replace>24</time-to-replace>
      <extra-cost>0</extra-cost>
    </scheduled>
    <mode name="Bearing">
      <time-to-failure>
        <weibull shape="3" scale="22000" />
      </time-to-failure>
      <extra-cost>90000</extra-cost>
      <extra-time>48</extra-time>
    </mode>
    <mode name="Seal">
      <time-to-failure>
        <weibull shape="1.5" scale="45000.0" />
      </time-to-failure>
      <extra-cost>20000</extra-cost>
    </mode>
    <mode name="Gear tooth">
      <time-to-failure>
        <exponential mean="120000" />
      </time-to-failure>
      <extra-cost>150000</extra-cost>
      <extra-time>72</extra-time>
    </mode>
  </lru>
  <option name="Replace by age">
    <set input="approach">fixed-interval</set>
    <set input="maintenance-interval">15000</set>
  </option>
  <option name="Run to failure" />
  <option name="Oil analysis">
    <set input="techniques">Oil analysis</set>
  </option>
  <option name="Vibration">
    <set input="techniques">Vibration</set>
  </option>
  <option name="Oil and vibration">
    <set input="techniques">Oil analysis, Vibration</set>
  </option>
  <option name="Oil and age">
    <set input="techniques">Oil analysis</set>
    <set input="approach">fixed-interval</set>
    <set input="maintenance-interval">15000</set>
  </option>
</phmroi>
