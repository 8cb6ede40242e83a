<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Avionics display, reliability case 1 (some inputs calibrated)">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.07" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>90</socket-cost>
    <annual-infrastructure-cost>450</annual-infrastructure-cost>
    <operational-hours-per-year>7008</operational-hours-per-year>
    <support-life-years>20</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>event</coincident-basis>
    <already-installed>false</already-installed>
    <residual-value>false</residual-value>
    <operational-profile>
      <hours-per-mission>2.0833</hours-per-mission>
      <scheduled-value-per-hour>228.48</scheduled-value-per-hour>
      <before-mission>
        <percent>19</percent>
        <value-per-hour>2880</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>61</percent>
        <value-per-hour>5092</value-per-hour>
      </during-mission>
      <after-mission>
        <percent>20</percent>
        <value-per-hour>228.48</value-per-hour>
      </after-mission>
    </operational-profile>
    <fleet-units>
      <missions>0</missions>
      <lrus>0</lrus>
      <sockets>1004</sockets>
      <systems>502</systems>
    </fleet-units>
    <implementation-costs>
      <installation>25</installation>
      <hardware>65</hardware>
      <data-management per="year">
        <cost>200</cost>
      </data-management>
      <prognostic-unit-maintenance per="year">
        <cost>50</cost>
      </prognostic-unit-maintenance>
      <decision-making per="year">
        <cost>100</cost>
      </decision-making>
      <continuous-education per="year">
        <cost>100</cost>
      </continuous-education>
    </implementation-costs>
  </system>
  <lru name="Display unit">
    <approach>precursor</approach>
    <quantity>1</quantity>
    <base-cost>25000</base-cost>
    <phm-cost>155</phm-cost>
    <non-recurring-cost>700</non-recurring-cost>
    <time-to-failure>
      <weibull shape="1.1" scale="1200" location="25000"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>24900</maintenance-interval>
    <prognostic-distance>485</prognostic-distance>
    <safety-margin>490</safety-margin>
    <sustainment-distribution>
      <triangular low="-500" mode="0" high="500"/>
    </sustainment-distribution>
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
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>6</time-to-repair>
      <time-to-replace>1</time-to-replace>
      <repair-materials-cost>500</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>4</time-to-repair>
      <time-to-replace>0.7</time-to-replace>
      <repair-materials-cost>350</repair-materials-cost>
      <replacement-fraction>0.7</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
    <implementation-costs spread-over="sockets">
      <hardware>25</hardware>
      <assembly>65</assembly>
      <installation>65</installation>
      <hardware-development per="fleet">
        <cost>1000000</cost>
      </hardware-development>
      <software-development per="fleet">
        <cost>200000</cost>
      </software-development>
      <training per="fleet">
        <cost>1500000</cost>
      </training>
      <documentation per="fleet">
        <cost>100000</cost>
      </documentation>
      <integration per="fleet">
        <cost>200000</cost>
      </integration>
      <testing-and-qualification per="fleet">
        <cost>900000</cost>
      </testing-and-qualification>
    </implementation-costs>
  </lru>
</phmroi>
