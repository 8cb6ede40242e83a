<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Two LRUs maintained together">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.07" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>90</socket-cost>
    <annual-infrastructure-cost>450</annual-infrastructure-cost>
    <operational-hours-per-year>7008</operational-hours-per-year>
    <support-life-years>20</support-life-years>
    <coincident-time>1000</coincident-time>
    <coincident-basis>planned</coincident-basis>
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
    <phm-cost>
      <custom quantiles="140 155 175.5"/>
    </phm-cost>
    <non-recurring-cost>700</non-recurring-cost>
    <time-to-failure>
      <weibull shape="2.5" scale="18000" location="0"/>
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
    <false-alarm-time>
      <uniform low="1" high="5"/>
    </false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <unscheduled>
      <time-to-repair>6</time-to-repair>
      <time-to-replace>1</time-to-replace>
      <repair-materials-cost>500</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
    </unscheduled>
    <scheduled>
      <time-to-repair>4</time-to-repair>
      <time-to-replace>0.7</time-to-replace>
      <repair-materials-cost>350</repair-materials-cost>
      <replacement-fraction>0.7</replacement-fraction>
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
  <lru name="Power supply">
    <approach>fixed-interval</approach>
    <quantity>2</quantity>
    <base-cost>
      <lognormal mu="8" sigma="0.1"/>
    </base-cost>
    <phm-cost>155</phm-cost>
    <non-recurring-cost>700</non-recurring-cost>
    <time-to-failure>
      <normal mean="9000" sd="1200"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>7500</maintenance-interval>
    <prognostic-distance>485</prognostic-distance>
    <safety-margin>490</safety-margin>
    <sustainment-distribution>
      <triangular low="-500" mode="0" high="500"/>
    </sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>0.9</restoration-factor>
    <unscheduled>
      <time-to-repair>6</time-to-repair>
      <time-to-replace>1</time-to-replace>
      <repair-materials-cost>500</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
    </unscheduled>
    <scheduled>
      <time-to-repair>
        <exponential mean="3" location="1"/>
      </time-to-repair>
      <time-to-replace>0.7</time-to-replace>
      <repair-materials-cost>350</repair-materials-cost>
      <replacement-fraction>0.7</replacement-fraction>
    </scheduled>
  </lru>
  <studies>
    <optimize variable="prognostic-distance" lru="Display unit" low="100" high="900"/>
    <compare as-entered="false" report="true"/>
    <sweep input="solution.discount-rate" low="0.035" high="0.07" points="3"/>
    <tornado percent="10" only="cost"/>
    <break-even input="solution.discount-rate" target="1"/>
    <doubt draws="20">
      <range input="solution.discount-rate" low="0.035" likely="0.052500000000000005" high="0.07"/>
    </doubt>
  </studies>
</phmroi>
