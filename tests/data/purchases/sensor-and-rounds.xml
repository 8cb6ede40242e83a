<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="modes" noun="machine">
  <solution monte-carlo="true" samples="4000" seed="7203" discount-rate="0.1" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>0</socket-cost>
    <annual-infrastructure-cost>0</annual-infrastructure-cost>
    <operational-hours-per-year>4000</operational-hours-per-year>
    <support-life-years>12</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>planned</coincident-basis>
    <already-installed>true</already-installed>
    <residual-value>false</residual-value>
    <notice>0</notice>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>99.1</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>1170</value-per-hour>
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
  <technique name="Sensor">
    <rounds-per-year>0</rounds-per-year>
    <round-cost>0</round-cost>
    <round-detection>1</round-detection>
    <install-cost>492.59999999999997</install-cost>
    <yearly-cost>41.050000000000004</yearly-cost>
    <setup-cost>0</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <sees mode="M0">
      <coverage>0.85</coverage>
      <warning-time>1140</warning-time>
    </sees>
  </technique>
  <technique name="Route">
    <rounds-per-year>4</rounds-per-year>
    <round-cost>234</round-cost>
    <round-detection>0.8</round-detection>
    <install-cost>0</install-cost>
    <yearly-cost>0</yearly-cost>
    <setup-cost>0</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <sees mode="M1">
      <coverage>0.6</coverage>
      <warning-time>1170</warning-time>
    </sees>
  </technique>
  <lru name="Part 430-0">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>5390</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>INF</time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>300</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>44.6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>500</visit-cost>
      <extra-cost>25400</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6.88</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>500</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
    <techniques>Sensor</techniques>
    <points>1</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <mode name="M0">
      <time-to-failure>
        <weibull shape="3.17" scale="43326" location="0"/>
      </time-to-failure>
      <extra-cost>1470</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="M1">
      <time-to-failure>
        <weibull shape="1.18" scale="28163" location="0"/>
      </time-to-failure>
      <extra-cost>1040</extra-cost>
      <extra-time>0</extra-time>
    </mode>
  </lru>
  <studies>
    <doubt draws="100"/>
  </studies>
</phmroi>
