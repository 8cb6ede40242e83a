<phmroi version="1" title="A site with no equipment yet" noun="plant">
  <solution samples="2000" discount-rate="0.08"/>
  <system>
    <operational-hours-per-year>8400</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <already-installed>true</already-installed>
    <notice>168</notice>
  </system>
</phmroi>
