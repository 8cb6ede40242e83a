<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Gearboxes of a wind farm (illustrative)" currency="€" noun="turbine">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.07" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>0</socket-cost>
    <annual-infrastructure-cost>0</annual-infrastructure-cost>
    <operational-hours-per-year>7000</operational-hours-per-year>
    <support-life-years>25</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>planned</coincident-basis>
    <already-installed>true</already-installed>
    <residual-value>false</residual-value>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>95</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>95</value-per-hour>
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
      <systems>60</systems>
    </fleet-units>
  </system>
  <lru name="Gearbox">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>230000</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <weibull shape="1.9" scale="87000" location="0"/>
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
    <initial-age>0</initial-age>
    <warning-time>
      <triangular low="500" mode="1750" high="4000"/>
    </warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>1008</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>72</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>120000</visit-cost>
      <extra-cost>40000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>72</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>120000</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
  </lru>
  <option name="Run to failure" optimize=""/>
  <option name="Yearly borescope" optimize="">
    <set input="approach">inspection</set>
    <set input="inspection-interval">7000</set>
    <set input="inspection-cost">2000</set>
    <set input="detection-probability">0.9</set>
  </option>
  <option name="Vibration monitoring" optimize="">
    <set input="approach">condition</set>
    <set input="detection-probability">0.8</set>
    <set input="false-alarms-per-year">0.25</set>
    <set input="false-alarm-cost">1500</set>
    <set input="socket-cost">9000</set>
    <set input="annual-infrastructure-cost">1200</set>
  </option>
  <option name="Replace at ten years" optimize="">
    <set input="approach">fixed-interval</set>
    <set input="maintenance-interval">70000</set>
  </option>
</phmroi>
