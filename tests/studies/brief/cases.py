"""Small made-up projects whose business case can be worked out by hand."""

from functools import cache

from phmroi_gui.files import project_xml
from phmroi_gui.files.opening import section_of
from phmroi_gui.model.paths import apply_settings
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.brief import brief_of

# A pump fails at 2.5, 5 and 7.5 years for certain. A warning turns its 10,000 into 1,000.
PUMPS = """<phmroi version="1" title="Pumps" currency="CHF" noun="station">
  <report author="Asset team" date="Spring"><remark>=1+1 costs $5.</remark></report>
  <solution discount-rate="0.1" monte-carlo="false" />
  <system>
    <operational-hours-per-year>1000</operational-hours-per-year>
    <support-life-years>9</support-life-years>
    <fleet-units><systems>10</systems></fleet-units>
  </system>
  <lru name="Pump">
    <approach>unscheduled</approach>
    <base-cost>0</base-cost>
    <time-to-failure>2500</time-to-failure>
    <warning-time>0.001</warning-time>
    <unscheduled><extra-cost>10000</extra-cost></unscheduled>
    <scheduled><extra-cost>1000</extra-cost></scheduled>
  </lru>
  <option name="Wait" />
  <option name="=Watch">
    <set input="approach">condition</set>
    <set input="socket-cost">12000</set>
    <set input="annual-infrastructure-cost">100</set>
  </option>
</phmroi>"""


def pumps(**settings):
    changes = [(name.replace("_", "-"), value) for name, value in settings.items()]
    return apply_settings(project_xml.loads(PUMPS.encode()), changes)


def pump_npv(rate, price=12_000):
    """For all ten stations."""
    saved = sum(9000 * (1 + rate) ** -year for year in (2.5, 5, 7.5))
    return 10 * (saved - price - sum(100 * (1 + rate) ** -year for year in range(9)))


def example(name, **settings):
    project = project_xml.load(f"example:{name}")
    changes = [(key.replace("_", "-"), value) for key, value in settings.items()]
    return apply_settings(project, changes, section_of(project).scope)


@cache
def briefed(project):
    """The brief, and the analysis that it rests on."""
    return brief_of(section_of(project), project, Progress())
