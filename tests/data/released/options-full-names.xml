<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Pumping stations (illustrative)" noun="station">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.05" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>2500</socket-cost>
    <annual-infrastructure-cost>350</annual-infrastructure-cost>
    <operational-hours-per-year>4380</operational-hours-per-year>
    <support-life-years>8</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>event</coincident-basis>
    <already-installed>false</already-installed>
    <residual-value>false</residual-value>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>100</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>250</value-per-hour>
      </during-mission>
      <after-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </after-mission>
    </operational-profile>
    <fleet-units>
      <missions>0</missions>
      <lrus>0</lrus>
      <sockets>0</sockets>
      <systems>4</systems>
    </fleet-units>
  </system>
  <lru name="Pump">
    <approach>condition</approach>
    <quantity>2</quantity>
    <base-cost>8000</base-cost>
    <phm-cost>300</phm-cost>
    <non-recurring-cost>500</non-recurring-cost>
    <time-to-failure>
      <weibull shape="2.2" scale="14000" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>1</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>
      <triangular low="60" mode="200" high="500"/>
    </warning-time>
    <detection-probability>0.75</detection-probability>
    <false-alarms-per-year>0.5</false-alarms-per-year>
    <false-alarm-cost>200</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>24</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>12</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>1000</visit-cost>
      <extra-cost>15000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>4</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>400</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
  </lru>
  <lru name="Cooling fan">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>1500</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <lognormal mu="9.1" sigma="0.35"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>2000</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>72</lead-time>
    <unscheduled>
      <time-to-repair>9</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>400</repair-materials-cost>
      <replacement-fraction>0.6</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>9000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>2</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
  </lru>
  <option name="Today" optimize="">
    <set input="lru.Pump.approach">unscheduled</set>
  </option>
  <option name="Monitor the pumps" optimize=""/>
  <option name="Fan by age" optimize="lru.Cooling fan.maintenance-interval">
    <set input="lru.Cooling fan.approach">fixed-interval</set>
    <set input="lru.Cooling fan.maintenance-interval">6000</set>
  </option>
  <option name="Grouped" optimize="system.coincident-time">
    <set input="lru.Cooling fan.approach">block</set>
    <set input="lru.Cooling fan.maintenance-interval">5000</set>
    <set input="lru.Pump.approach">fixed-interval</set>
    <set input="lru.Pump.maintenance-interval">9000</set>
    <set input="system.coincident-basis">planned</set>
  </option>
  <option name="Fewer hours" optimize="">
    <set input="system.operational-hours-per-year">4000</set>
    <set input="system.socket-cost">2000</set>
    <set input="lru.Pump.time-to-failure.weibull.shape">3</set>
    <set input="system.operational-profile.scheduled-value-per-hour">80</set>
  </option>
</phmroi>
