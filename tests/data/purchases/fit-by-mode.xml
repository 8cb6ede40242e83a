<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="fit-by-mode" noun="machine">
  <solution monte-carlo="true" samples="4000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>7000</socket-cost>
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
  <technique name="Vibration">
    <rounds-per-year>0</rounds-per-year>
    <round-cost>0</round-cost>
    <round-detection>1</round-detection>
    <install-cost>6000</install-cost>
    <yearly-cost>900</yearly-cost>
    <setup-cost>0</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <sees mode="Bearing">
      <coverage>0.9</coverage>
      <warning-time>2000</warning-time>
    </sees>
  </technique>
  <lru name="Mill">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>6000</base-cost>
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
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>20</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>14000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
    <techniques>Vibration</techniques>
    <points>1</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <mode name="Bearing">
      <time-to-failure>
        <lognormal mu="10.074058670024675" sigma="0.40878862468706956"/>
      </time-to-failure>
      <extra-cost>30000</extra-cost>
      <extra-time>0</extra-time>
      <life-fit failures="4" suspensions="26" source="">
        <life>
          <lognormal mu="10.074058670024675" sigma="0.40878862468706956"/>
        </life>
        <line centre="10.074058670024675" spread="0.40878862468706956" centre-error="0.2435150598361163" spread-error="0.42500812445174513" correlation="0.879220206839602" location="0" weight="1"/>
        <plausible centre="9.886868688601636" spread="0.12329848197080324" centre-error="0.07040699564701237" spread-error="0.05773502691896263" correlation="0.37871426336503594" location="0" weight="0.004212" family="weibull"/>
        <plausible centre="9.941226737245996" spread="0.15059710595610104" centre-error="0.08535329918879546" spread-error="0.05773502691896263" correlation="0.3491663143334038" location="0" weight="0.0141" family="weibull"/>
        <plausible centre="10.008124962250415" spread="0.18393972058572114" centre-error="0.10348571707683299" spread-error="0.05773502691896263" correlation="0.3253093148150532" location="0" weight="0.03404" family="weibull"/>
        <plausible centre="10.090551566324192" spread="0.2246644820586108" centre-error="0.1256242660693476" spread-error="0.05773502691896263" correlation="0.3058626420092778" location="0" weight="0.06196" family="weibull"/>
        <plausible centre="10.192116354972637" spread="0.27440581804701325" centre-error="0.1526923378400591" spread-error="0.05773502691896263" correlation="0.2900447812481191" location="0" weight="0.08822" family="weibull"/>
        <plausible centre="10.317217257163957" spread="0.33516002301781966" centre-error="0.18579175544201593" spread-error="0.05773502691896263" correlation="0.27724760746319665" location="0" weight="0.1013" family="weibull"/>
        <plausible centre="10.471210029195834" spread="0.4093653765389909" centre-error="0.22625917431613712" spread-error="0.05773502691896263" correlation="0.2669553475735657" location="0" weight="0.09614" family="weibull"/>
        <plausible centre="10.660606498502412" spread="0.49999999999999994" centre-error="0.2757233964073394" spread-error="0.05773502691896263" correlation="0.2587227188716919" location="0" weight="0.07706" family="weibull"/>
        <plausible centre="10.893318124114824" spread="0.6107013790800849" centre-error="0.3361716950504689" spread-error="0.05773502691896263" correlation="0.2521673299455077" location="0" weight="0.05305" family="weibull"/>
        <plausible centre="11.178959661696704" spread="0.7459123488206354" centre-error="0.41003018018535" spread-error="0.05773502691896263" correlation="0.2469648467335282" location="0" weight="0.03183" family="weibull"/>
        <plausible centre="11.529227287356273" spread="0.9110594001952544" centre-error="0.5002620480771095" spread-error="0.05773502691896263" correlation="0.24284422907725087" location="0" weight="0.01684" family="weibull"/>
        <plausible centre="11.958366360734523" spread="1.112770464246234" centre-error="0.6104873538349046" spread-error="0.05773502691896263" correlation="0.23958253424348278" location="0" weight="0.007924" family="weibull"/>
        <plausible centre="12.483746174172648" spread="1.3591409142295225" centre-error="0.7451288027220876" spread-error="0.05773502691896263" correlation="0.23699919313514847" location="0" weight="0.003344" family="weibull"/>
        <plausible centre="13.12656278334438" spread="1.6600584613682738" centre-error="0.9095894032527709" spread-error="0.05773502691896263" correlation="0.23494992190667785" location="0" weight="0.001273" family="weibull"/>
        <plausible centre="9.859858795605714" spread="0.22973573158506727" centre-error="0.06757245596147021" spread-error="0.051961524227066305" correlation="0.3343706338953898" location="0" weight="0.003841" family="lognormal"/>
        <plausible centre="9.916012646631037" spread="0.2750436067831342" centre-error="0.08137102739032105" spread-error="0.051961524227066305" correlation="0.31352786664255844" location="0" weight="0.0133" family="lognormal"/>
        <plausible centre="9.983698076141739" spread="0.32928698165641596" centre-error="0.0979395922860829" spread-error="0.051961524227066305" correlation="0.2963982392814725" location="0" weight="0.03073" family="lognormal"/>
        <plausible centre="10.065225291317143" spread="0.3942280918890342" centre-error="0.11782120254851702" spread-error="0.051961524227066305" correlation="0.28233798634285734" location="0" weight="0.05156" family="lognormal"/>
        <plausible centre="10.163393770257976" spread="0.47197671663993224" centre-error="0.1416469743091736" spread-error="0.051961524227066305" correlation="0.2708591910273925" location="0" weight="0.0668" family="lognormal"/>
        <plausible centre="10.281582519697004" spread="0.5650587201505495" centre-error="0.17017038064919904" spread-error="0.051961524227066305" correlation="0.2615475870148902" location="0" weight="0.06991" family="lognormal"/>
        <plausible centre="10.423835788340956" spread="0.6764981109476256" centre-error="0.2043014598231063" spread-error="0.051961524227066305" correlation="0.25403317798199887" location="0" weight="0.0611" family="lognormal"/>
        <plausible centre="10.594965576311962" spread="0.8099152845456022" centre-error="0.24514079767339583" spread-error="0.051961524227066305" correlation="0.24798611371839824" location="0" weight="0.04574" family="lognormal"/>
        <plausible centre="10.80068936921427" spread="0.9696446413157364" centre-error="0.29401464971092156" spread-error="0.051961524227066305" correlation="0.24312133986558832" location="0" weight="0.0299" family="lognormal"/>
        <plausible centre="11.0478107914102" spread="1.1608754006412192" centre-error="0.3525150696190625" spread-error="0.051961524227066305" correlation="0.2392012387879258" location="0" weight="0.01734" family="lognormal"/>
        <plausible centre="11.34444448525689" spread="1.3898201860686556" centre-error="0.4225487578588881" spread-error="0.051961524227066305" correlation="0.2360333058817741" location="0" weight="0.009019" family="lognormal"/>
        <plausible centre="11.700287016257015" spread="1.6639168583785797" centre-error="0.5063971549095816" spread-error="0.051961524227066305" correlation="0.2334643853407188" location="0" weight="0.004248" family="lognormal"/>
        <plausible centre="12.126939181615722" spread="1.9920701536419292" centre-error="0.6067896817834901" spread-error="0.051961524227066305" correlation="0.23137373879433518" location="0" weight="0.001825" family="lognormal"/>
        <warning>By the longest time in the data, 15,563, the fit has only 15% of units failed. Later life, and so the mean, is extrapolated.</warning>
      </life-fit>
    </mode>
    <mode name="Seal">
      <time-to-failure>
        <lognormal mu="10.385217615221542" sigma="0.7822347825760442"/>
      </time-to-failure>
      <extra-cost>2000</extra-cost>
      <extra-time>0</extra-time>
      <life-fit failures="5" suspensions="25" source="">
        <life>
          <lognormal mu="10.385217615221542" sigma="0.7822347825760442"/>
        </life>
        <line centre="10.385217615221542" spread="0.7822347825760442" centre-error="0.3944372067081338" spread-error="0.3745625014192683" correlation="0.8524539220934404" location="0" weight="1"/>
        <plausible centre="9.969732502056514" spread="0.18859617678157842" centre-error="0.09516821248163641" spread-error="0.05051814855409221" correlation="0.39521160712663206" location="0" weight="0.002941" family="weibull"/>
        <plausible centre="10.034211293820508" spread="0.22466448205861075" centre-error="0.11288480226510653" spread-error="0.05051814855409221" correlation="0.36204104151397376" location="0" weight="0.01152" family="weibull"/>
        <plausible centre="10.1112728168344" spread="0.2676307142594951" centre-error="0.13344954096392597" spread-error="0.05051814855409221" correlation="0.33542218674756336" location="0" weight="0.0316" family="weibull"/>
        <plausible centre="10.203742481031933" spread="0.31881407581088655" centre-error="0.15783937283624724" spread-error="0.05051814855409221" correlation="0.31318759188521295" location="0" weight="0.06365" family="weibull"/>
        <plausible centre="10.314742844889047" spread="0.3797860616124841" centre-error="0.18691169553505674" spread-error="0.05051814855409221" correlation="0.29447523760665467" location="0" weight="0.09806" family="weibull"/>
        <plausible centre="10.447922264942052" spread="0.4524187090179797" centre-error="0.22159534221950414" spread-error="0.05051814855409221" correlation="0.278746128244646" location="0" weight="0.1195" family="weibull"/>
        <plausible centre="10.60758960648488" spread="0.5389420754423156" centre-error="0.262968781375705" spread-error="0.05051814855409221" correlation="0.2655636223991852" location="0" weight="0.1187" family="weibull"/>
        <plausible centre="10.798846215890261" spread="0.6420127083438707" centre-error="0.3123080372888369" spread-error="0.05051814855409221" correlation="0.25454635319680335" location="0" weight="0.09826" family="weibull"/>
        <plausible centre="11.027739392531053" spread="0.7647952098316891" centre-error="0.37113008175437395" spread-error="0.05051814855409221" correlation="0.24535906934849028" location="0" weight="0.06928" family="weibull"/>
        <plausible centre="11.301447043625242" spread="0.9110594001952541" centre-error="0.4412397314183779" spread-error="0.05051814855409221" correlation="0.23771054095171068" location="0" weight="0.04231" family="weibull"/>
        <plausible centre="11.628499614117205" spread="1.085296063591721" centre-error="0.5247841614376235" spread-error="0.05051814855409221" correlation="0.2313511620727367" location="0" weight="0.02269" family="weibull"/>
        <plausible centre="12.019044725481416" spread="1.2928548296579225" centre-error="0.6243186198242165" spread-error="0.05051814855409221" correlation="0.22606892868047365" location="0" weight="0.01082" family="weibull"/>
        <plausible centre="12.485161343559346" spread="1.5401084244590155" centre-error="0.7428860396107568" spread-error="0.05051814855409221" correlation="0.22168459402038798" location="0" weight="0.004628" family="weibull"/>
        <plausible centre="13.041232757225156" spread="1.8346483338096216" centre-error="0.8841123946593399" spread-error="0.05051814855409221" correlation="0.21804703739173104" location="0" weight="0.001791" family="weibull"/>
        <plausible centre="9.968701147679397" spread="0.4108300622779667" centre-error="0.10998207956350003" spread-error="0.0429404262709784" correlation="0.2902796364827627" location="0" weight="0.002763" family="lognormal"/>
        <plausible centre="10.04427472927619" spread="0.4767201615020003" centre-error="0.12834596943070484" spread-error="0.0429404262709784" correlation="0.2740305756379123" location="0" weight="0.00973" family="lognormal"/>
        <plausible centre="10.132548164462966" spread="0.5531779031027388" centre-error="0.1497177571451082" spread-error="0.0429404262709784" correlation="0.2602311146129714" location="0" weight="0.02279" family="lognormal"/>
        <plausible centre="10.23552545306335" spread="0.6418981557587411" centre-error="0.1745974150223662" spread-error="0.0429404262709784" correlation="0.248475084710723" location="0" weight="0.03849" family="lognormal"/>
        <plausible centre="10.355520722715527" spread="0.7448476160298619" centre-error="0.2035476836214339" spread-error="0.0429404262709784" correlation="0.23844906831555954" location="0" weight="0.04989" family="lognormal"/>
        <plausible centre="10.495217185774246" spread="0.86430840488953" centre-error="0.237215069672184" spread-error="0.0429404262709784" correlation="0.22989425277649364" location="0" weight="0.05202" family="lognormal"/>
        <plausible centre="10.657729884718774" spread="1.0029286563934365" centre-error="0.27634695401509274" spread-error="0.0429404262709784" correlation="0.2225924507688849" location="0" weight="0.04526" family="lognormal"/>
        <plausible centre="10.846676489133145" spread="1.1637812199034518" centre-error="0.32180923198130623" spread-error="0.0429404262709784" correlation="0.21635859563154922" location="0" weight="0.03379" family="lognormal"/>
        <plausible centre="11.066258489224316" spread="1.3504317771419405" centre-error="0.37460620163328323" spread-error="0.0429404262709784" correlation="0.21103531610905346" location="0" weight="0.02213" family="lognormal"/>
        <plausible centre="11.321354865946171" spread="1.5670178840538702" centre-error="0.43590349110103865" spread-error="0.0429404262709784" correlation="0.2064885626572028" location="0" weight="0.01292" family="lognormal"/>
        <plausible centre="11.617630492460217" spread="1.8183406896286123" centre-error="0.5070545367560506" spread-error="0.0429404262709784" correlation="0.20260401906304157" location="0" weight="0.006822" family="lognormal"/>
        <plausible centre="11.96166181065851" spread="2.1099713648484397" centre-error="0.5896311238060772" spread-error="0.0429404262709784" correlation="0.19928415197358493" location="0" weight="0.00329" family="lognormal"/>
        <plausible centre="12.361082666813767" spread="2.448374601015875" centre-error="0.6854586166127237" spread-error="0.0429404262709784" correlation="0.19644576207265121" location="0" weight="0.001462" family="lognormal"/>
        <warning>By the longest time in the data, 15,563, the fit has only 17% of units failed. Later life, and so the mean, is extrapolated.</warning>
      </life-fit>
    </mode>
  </lru>
</phmroi>
