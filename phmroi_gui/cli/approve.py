"""phmroi approve"""

import json
from typing import Annotated

import typer

from .. import api_review
from ..files import project_xml
from ..files.export import checked_ending
from ..files.resources import EXAMPLE_PREFIX
from ..model.currency import currency_of
from ..model.errors import InputError, quoted
from ..model.progress import Progress
from ..model.project import Project
from ..studies.review.approving import forecast_in_words
from . import common
from .common import Text, option

OptionName = Annotated[
    Text, option("NAME", "The option; by default the one that decide recommends.", flag="--option")
]
OfPlan = Annotated[bool, typer.Option("--plan", help="The plan, in place of an option.")]
Date = Annotated[Text, option("DATE", "Of the approval, as in 2027-01-31; by default today.")]
Save = Annotated[Text, option("FILE", "Where to save the project; by default in FILE itself.")]
Replace = Annotated[
    bool, typer.Option("--replace", help="Replace a forecast that was approved before.")
]


@common.with_options(without=("workspace", "every_lru", "export"))
def command(
    request: common.Request,
    name: OptionName = None,
    plan: OfPlan = False,
    date: Date = None,
    save: Save = None,
    replace: Replace = False,
) -> None:
    """Keep the forecast of an option or of the plan in the project, to review it later."""
    if not save and request.file.startswith(EXAMPLE_PREFIX):
        raise InputError("An example cannot be changed. Give --save FILE.")
    path = save or request.file
    checked_ending(path, (".xml",))
    whole = project_xml.load(request.file)
    if (earlier := whole.review.forecast) and not replace:
        raise InputError(
            f"{request.file} holds a forecast already, of {quoted(earlier.name)}. Add --replace to "
            "lose that."
        )
    chosen, _ = request.applied_to(whole, "plan")

    def approving(progress: Progress) -> Project:
        return api_review.approve(chosen, name or "", plan=plan, date=date, progress=progress)

    setup = common.run(request.file, approving, request.as_json).review
    project_xml.save(whole.with_values({"review": setup}), path)
    assert setup.forecast is not None
    with currency_of(whole):
        said = forecast_in_words(setup.forecast)
    if request.as_json:
        keys = {"verdict": said, "approved": setup.forecast.name, "npv": setup.forecast.npv}
        print(json.dumps({**keys, "approved_on": setup.forecast.date, "outputs": [path]}, indent=2))
    else:
        print(said, f"Wrote {path}", sep="\n")
