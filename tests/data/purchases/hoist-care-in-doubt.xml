<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" noun="crane">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>0</socket-cost>
    <annual-infrastructure-cost>0</annual-infrastructure-cost>
    <operational-hours-per-year>6570</operational-hours-per-year>
    <support-life-years>12</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>planned</coincident-basis>
    <already-installed>true</already-installed>
    <residual-value>false</residual-value>
    <notice>168</notice>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>900</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>900</value-per-hour>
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
      <systems>14</systems>
    </fleet-units>
  </system>
  <technique name="Condition monitoring">
    <rounds-per-year>0</rounds-per-year>
    <round-cost>0</round-cost>
    <round-detection>1</round-detection>
    <install-cost>14000</install-cost>
    <yearly-cost>1200</yearly-cost>
    <setup-cost>0</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0.5</false-alarms-per-year>
    <false-alarm-cost>2000</false-alarm-cost>
    <evidence>5</evidence>
    <sees>
      <coverage>0.7</coverage>
      <warning-time>1095</warning-time>
    </sees>
  </technique>
  <lru name="Hoist gearbox">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>42000</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <weibull shape="2.2" scale="29357.806106034026" location="0"/>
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
    <initial-age>
      <mixed/>
    </initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>120</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>60</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>6000</visit-cost>
      <extra-cost>0</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>16</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>6000</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
    <points>1</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
  </lru>
  <option name="Run to failure" optimize=""/>
  <option name="Condition monitoring" optimize="">
    <set input="lru.Hoist gearbox.techniques">Condition monitoring</set>
  </option>
  <option name="Inspection" optimize="lru.Hoist gearbox.inspection-interval">
    <set input="lru.Hoist gearbox.approach">inspection</set>
    <set input="lru.Hoist gearbox.warning-time">1095</set>
    <set input="lru.Hoist gearbox.detection-probability">0.6</set>
    <set input="lru.Hoist gearbox.inspection-cost">1500</set>
  </option>
</phmroi>
