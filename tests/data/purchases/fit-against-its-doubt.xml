<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="fit-against-its-doubt" noun="machine">
  <solution monte-carlo="true" samples="4000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>12000</socket-cost>
    <annual-infrastructure-cost>700</annual-infrastructure-cost>
    <operational-hours-per-year>7000</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>planned</coincident-basis>
    <already-installed>true</already-installed>
    <residual-value>false</residual-value>
    <notice>0</notice>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>150</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>600</value-per-hour>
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
      <systems>12</systems>
    </fleet-units>
  </system>
  <lru name="Pump">
    <approach>condition</approach>
    <quantity>1</quantity>
    <base-cost>6000</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <weibull shape="2.661454191802911" scale="28271.31201510574" location="0"/>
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
    <warning-time>900</warning-time>
    <detection-probability>0.8</detection-probability>
    <false-alarms-per-year>0.3</false-alarms-per-year>
    <false-alarm-cost>300</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>20</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>25000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
    <points>1</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <life-fit failures="6" suspensions="8" source="">
      <life>
        <weibull shape="2.661454191802911" scale="28271.31201510574" location="0"/>
      </life>
      <line centre="10.249602859766563" spread="0.37573443987122856" centre-error="0.18623019215252853" spread-error="0.38752878222656734" correlation="0.5670638049153938" location="0" weight="1"/>
      <plausible centre="10.130796467474122" spread="0.1821094897857617" centre-error="0.07978701273700807" spread-error="0.045466333698683026" correlation="0.30169674139875957" location="0" weight="0.002041" family="weibull"/>
      <plausible centre="10.154360487485029" spread="0.21317386458907642" centre-error="0.09370570780769429" spread-error="0.045466333698683026" correlation="0.26831718082097994" location="0" weight="0.008386" family="weibull"/>
      <plausible centre="10.18204301809228" spread="0.249537223992568" centre-error="0.1093067650324965" spread-error="0.045466333698683026" correlation="0.2415355949117993" location="0" weight="0.02442" family="weibull"/>
      <plausible centre="10.215053303988135" spread="0.29210347280586796" centre-error="0.12739805086016723" spread-error="0.045466333698683026" correlation="0.2190169394715771" location="0" weight="0.05267" family="weibull"/>
      <plausible centre="10.254530051344956" spread="0.3419307046061779" centre-error="0.14856208332056842" spread-error="0.045466333698683026" correlation="0.19989753441072242" location="0" weight="0.08723" family="weibull"/>
      <plausible centre="10.301746651750948" spread="0.40025750337511434" centre-error="0.17336728152879508" spread-error="0.045466333698683026" correlation="0.18367917863203678" location="0" weight="0.1145" family="weibull"/>
      <plausible centre="10.358176021946838" spread="0.4685337316887017" centre-error="0.20244479983025004" spread-error="0.045466333698683026" correlation="0.16997026585747557" location="0" weight="0.1223" family="weibull"/>
      <plausible centre="10.425524763450593" spread="0.548456570780152" centre-error="0.23652294182947148" spread-error="0.045466333698683026" correlation="0.15842732427632114" location="0" weight="0.1089" family="weibull"/>
      <plausible centre="10.505764781408596" spread="0.6420127083438707" centre-error="0.2764506998129121" spread-error="0.045466333698683026" correlation="0.1487423119720872" location="0" weight="0.0824" family="weibull"/>
      <plausible centre="10.601171594323" spread="0.7515277227670482" centre-error="0.3232197203324414" spread-error="0.045466333698683026" correlation="0.1406402869936694" location="0" weight="0.05397" family="weibull"/>
      <plausible centre="10.714373256368251" spread="0.8797238913609075" centre-error="0.3779882046856878" spread-error="0.045466333698683026" correlation="0.13387872463756562" location="0" weight="0.03106" family="weibull"/>
      <plausible centre="10.848411329291396" spread="1.0297878595638559" centre-error="0.4421093076282495" spread-error="0.045466333698683026" correlation="0.12824610915201703" location="0" weight="0.01591" family="weibull"/>
      <plausible centre="11.006814573117966" spread="1.2054498532086046" centre-error="0.5171656996827666" spread-error="0.045466333698683026" correlation="0.12355965081440058" location="0" weight="0.007331" family="weibull"/>
      <plausible centre="11.193686555695571" spread="1.4110764028778502" centre-error="0.6050107356593681" spread-error="0.045466333698683026" correlation="0.1196626653341844" location="0" weight="0.00307" family="weibull"/>
      <plausible centre="11.413809088050229" spread="1.6517788852508353" centre-error="0.7078162985641844" spread-error="0.045466333698683026" correlation="0.11642196126677526" location="0" weight="0.001177" family="weibull"/>
      <plausible centre="10.017409082120663" spread="0.3844945656193912" centre-error="0.11669973991219607" spread-error="0.038971143170299746" correlation="0.13893657882719843" location="0" weight="0.003348" family="lognormal"/>
      <plausible centre="10.050125470819491" spread="0.4400681737345735" centre-error="0.13427453604678208" spread-error="0.038971143170299746" correlation="0.13024701627215743" location="0" weight="0.01103" family="lognormal"/>
      <plausible centre="10.087951507184593" spread="0.5036742124615243" centre-error="0.15443362779331812" spread-error="0.038971143170299746" correlation="0.12279049473311286" location="0" weight="0.02433" family="lognormal"/>
      <plausible centre="10.131605167938616" spread="0.5764736634913938" centre-error="0.17755361164093716" spread-error="0.038971143170299746" correlation="0.11638295854613463" location="0" weight="0.03894" family="lognormal"/>
      <plausible centre="10.181904532743019" spread="0.6597953130756615" centre-error="0.2040607525620654" spread-error="0.038971143170299746" correlation="0.11087109150795632" location="0" weight="0.04808" family="lognormal"/>
      <plausible centre="10.239784650566907" spread="0.7551600059576865" centre-error="0.23444073247178324" spread-error="0.038971143170299746" correlation="0.10612529856309957" location="0" weight="0.04804" family="lognormal"/>
      <plausible centre="10.30631569468087" spread="0.86430840488953" centre-error="0.26924850570916636" spread-error="0.038971143170299746" correlation="0.10203541706571212" location="0" weight="0.04029" family="lognormal"/>
      <plausible centre="10.382723191941395" spread="0.9892327624200766" centre-error="0.3091190007260389" spread-error="0.038971143170299746" correlation="0.09850760069053795" location="0" weight="0.02919" family="lognormal"/>
      <plausible centre="10.47041088160257" spread="1.1322132848752422" centre-error="0.35477907766281463" spread-error="0.038971143170299746" correlation="0.09546183168564837" location="0" weight="0.01868" family="lognormal"/>
      <plausible centre="10.570986706875557" spread="1.2958597522709483" centre-error="0.4070610434660187" spread-error="0.038971143170299746" correlation="0.09282984969986773" location="0" weight="0.01074" family="lognormal"/>
      <plausible centre="10.686292457663837" spread="1.4831591538344824" centre-error="0.4669180084548153" spread-error="0.038971143170299746" correlation="0.09055339832762611" location="0" weight="0.005632" family="lognormal"/>
      <plausible centre="10.81843762937095" spread="1.6975302086109345" centre-error="0.5354413866374266" spread-error="0.038971143170299746" correlation="0.08858273192081483" location="0" weight="0.00272" family="lognormal"/>
      <plausible centre="10.969838129054445" spread="1.9428857663027757" centre-error="0.6138808757662515" spread-error="0.038971143170299746" correlation="0.08687534254013791" location="0" weight="0.00122" family="lognormal"/>
    </life-fit>
  </lru>
</phmroi>
