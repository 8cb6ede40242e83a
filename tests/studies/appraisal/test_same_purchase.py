"""Two courses that buy the same leave the purchase safe, whichever of them is best."""

from pathlib import Path

import phmroi_gui as phmroi
from phmroi_gui.model.progress import Progress
from phmroi_gui.studies.brief import brief_of
from phmroi_gui.studies.catalog import SECTIONS

HOIST = Path(__file__).parents[2] / "data" / "purchases" / "hoist-care-in-doubt.xml"


def chances(result):
    return {each["name"]: each["chance_of_best"] for each in result["options"]}


def test_the_purchase_is_not_called_unsettled_when_only_its_care_is():
    result = phmroi.decide(phmroi.load(HOIST), samples=2000)
    buying = [x for name, x in chances(result).items() if name.startswith("Condition monitoring")]
    assert len(buying) == 2 and max(buying) < 0.8 <= sum(buying)
    assert result.verdict.startswith("Choose Condition monitoring")
    assert f"That purchase is the best in {sum(buying):.0%} of the cases" in result.verdict
    assert not result["conclusive"]


def test_it_is_unsettled_when_a_course_without_it_is_often_best():
    result = phmroi.decide(phmroi.load(HOIST), samples=2000, settings={"install-cost": 65_000})
    assert chances(result)["Inspection"] > 0.2
    assert result.verdict.startswith("Not settled") and "That purchase" not in result.verdict


def test_its_brief_does_not_vary_mission_phases_that_were_never_entered():
    project = phmroi.change(phmroi.load(HOIST), {"samples": 2000})
    brief, _ = brief_of(SECTIONS["main"], project, Progress())
    labels = [row[0] for row in brief.assumptions.rows]
    assert "Production lost in a stop" in labels and not [x for x in labels if "Mission" in x]
