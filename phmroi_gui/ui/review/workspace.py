"""The Review page: the approved forecast against the log."""

import datetime
from functools import partial

from PySide6.QtWidgets import QWidget

from ...model.currency import run_study
from ...model.errors import InputError, Path
from ...model.progress import Progress
from ...model.project import Project
from ...model.review import LogMeaning, day_written
from ...model.wording import counted, first_few
from ...studies.catalog import Section
from ...studies.dossier import Dossier
from ...studies.plan.verdict import PLAN
from ...studies.review import Review, dossier_of, review, warned_of_days_to_come, with_log_taken_in
from ...studies.review.approving import forecast_in_words
from ...studies.review.matching import OutsideThePeriod, UnknownWords, folded
from ..forms.form import Form
from ..jobs import Job
from ..panel import ResultPanel
from ..sockets.store import MainStore
from ..store import Document
from ..widgets import ComboBox, ask, button, label, lay_down, refusal_told, row, tell
from ..workspace import Workspace
from .log_table import LogTable
from .words import WordsDialog, meaning_in_words

_HINT = (
    "Enter the period, type or import each alarm and each failure, and press Review. It says "
    "whether the monitoring has paid, and whether to renew."
)
_NOT_APPROVED = (
    "None is approved, so one is made from today's inputs. Next time, press Approve on the Decide "
    "or the Plan page when you buy."
)
_MEANINGS: Path = ("review", "meanings")
_SKIP: Path = ("review", "skip_outside")
_UPDATE = "Update the Project"
_THE_PLAN = "\n"  # which no option can be called


class ReviewWorkspace(Workspace):
    """What the log leaves unclear is asked about when it is reviewed, and the answers are kept."""

    store_class = MainStore
    inputs_width = 590
    exports_brief = True

    def __init__(self, document: Document, section: Section) -> None:
        super().__init__(document, section)
        tip = "Set the log against the forecast, and say whether to renew"
        self.add_action("Review", self.review, tip, primary=True)
        self._build_inputs()
        self.outcome = ResultPanel(_HINT, None, lambda x: (x.review, x.options, x.plan))
        tip = "Take the log's coverages, false alarms and failure rates into the inputs"
        self.update_button = button(_UPDATE, self._take_in, tip)
        brief = button("Save Brief…", self._save_brief, "One page, for whoever signs")
        self._follow_ups = row(None, self.update_button, brief)
        self.outcome.body.addWidget(self._follow_ups)
        self.results.addTab(self.outcome, "Review")
        self.results.setTabBarAutoHide(True)
        self.inputs_changed()

    def _build_inputs(self) -> None:
        self.forecast = label(wrap=True)
        self.bought = ComboBox(None, "What was bought", "", 24)
        self.bought.activated.connect(self._choose)
        self._choice = row(label("What was bought"), self.bought, None)
        self.period = form = Form(self.store)
        form.add("review.from_date", title="Monitoring Started")
        form.add("review.to_date", title="Log Ends")
        form.add("review.skip_outside")
        form.set_placeholder("review.from_date", "yyyy-mm-dd")
        form.set_placeholder("review.to_date", "today")
        self.log = LogTable(self.store)
        self.words = button("Words…", self._show_words, "What you said that the log's words mean")
        parts = (
            label("Forecast", "heading"),
            self.forecast,
            self._choice,
            label("Period", "heading"),
            form,
            row(
                label("Log: each fault caught, failure missed and false alarm", "heading"),
                None,
                self.words,
            ),
            self.log,
        )
        lay_down(left := QWidget(), *parts, tall=self.log, margin=8)
        self.inputs.addTab(left, "Log")
        self.setFocusProxy(form)

    def review(self) -> None:
        if not self.commit():
            self._end_today()
        self.run(self.outcome, _review_today, lambda _: self._show_follow_ups())

    def _end_today(self) -> None:
        """The date is written into the project, so that the figures never follow the clock."""
        setup, today = self.store.root.review, datetime.date.today()
        if setup.to_date.strip() or not setup.from_date.strip():
            return
        if day_written(setup.from_date) <= today:
            self.store.edit({("review", "to_date"): today.isoformat()}, "End the Log Today")

    def _show_follow_ups(self) -> None:
        self._follow_ups.setVisible(self.outcome.result is not None)
        self._follow_ups.setEnabled(self._current() is not None)

    def _save_brief(self) -> None:
        from ..report.exporter import Exporter

        if not self.commit():
            Exporter(self, "Review", self.said.emit).save_brief(self.brief_job(self.project()))

    def _current(self) -> Review | None:
        result = self.outcome.current
        return result if isinstance(result, Review) else None

    def brief_job(self, project: Project) -> Job:
        return partial(_brief_of, project, self._current())

    def inputs_changed(self) -> None:
        super().inputs_changed()
        project: Project = self.store.root
        setup = project.review
        self.forecast.setText(
            forecast_in_words(setup.forecast) if setup.forecast else _NOT_APPROVED
        )
        choices = {each.name: each.name for each in project.options[1:]}
        if setup.forecast:
            choices = {"": "What was approved", **choices}
        elif len(choices) != 1:
            as_entered = not project.options and any(each.is_monitored for each in project.lrus)
            choices = {"": "The equipment as entered" if as_entered else "Choose…", **choices}
        self.bought.offer(choices | {_THE_PLAN: PLAN}, _THE_PLAN if setup.of_plan else setup.option)
        self._choice.setVisible(bool(not setup.forecast or setup.option or setup.of_plan))
        self.period.show_row("review.skip_outside", setup.skip_outside)
        self.words.setVisible(bool(setup.meanings))
        self._show_follow_ups()

    def _choose(self) -> None:
        name = self.bought.currentData()
        changes: dict[Path, object] = {("review", "of_plan"): name == _THE_PLAN}
        changes["review", "option"] = "" if name == _THE_PLAN else name
        self.store.edit(changes, "Choose What Was Bought")

    # Questions

    def refuse(self, panel: ResultPanel, error: InputError, quiet: bool = False) -> None:
        plain = error.message
        for flag in ("--from", "--to", "--option", "--plan"):
            plain = plain.replace(f" ({flag})", "")
        super().refuse(panel, InputError(plain, error.path), quiet)
        if isinstance(error, UnknownWords):
            WordsDialog(self, error.words, self._mean).open()
        elif isinstance(error, OutsideThePeriod):
            leave = f"Leave Out {counted(len(error.rows), 'Row')}"
            answers = {"Change the Dates": None, leave: self._skip_outside, "Cancel": None}
            ask(self, "Rows Outside the Period", error.message, answers)

    def _mean(self, new: list[LogMeaning]) -> None:
        every = {(x.column, folded(x.word)): x for x in (*self.store.get(_MEANINGS), *new)}
        self.store.edit({_MEANINGS: tuple(every.values())}, "Say What the Log Means")
        self.review()

    def _skip_outside(self) -> None:
        self.store.edit({_SKIP: True}, "Leave Out Other Dates")
        self.review()

    def _show_words(self) -> None:
        said = first_few(map(meaning_in_words, self.store.get(_MEANINGS)), 20, "\n")
        forget = partial(self.store.edit, {_MEANINGS: ()}, "Forget the Log's Words")
        answers = {"Keep Them": None, "Ask Me Again": forget, "Cancel": None}
        ask(self, "What the Log's Words Mean", said, answers)

    def _take_in(self) -> None:
        self.commit()
        if (result := self._current()) is None:
            return
        with refusal_told(self, _UPDATE):
            after, remark = with_log_taken_in(project := self.project(), result)
            parts = ["review", "options", *after.parts_changed_since(project)]
            self.store.edit({(part,): getattr(after, part) for part in parts}, _UPDATE)
            self.review()
            tell(self, _UPDATE, f"{remark} Undo takes it back.", problem=False)


def _review_today(project: Project, progress: Progress) -> Review:
    return warned_of_days_to_come(review(project, progress), datetime.date.today())


def _brief_of(project: Project, shown: Review | None, progress: Progress) -> Dossier:
    return dossier_of(project, shown or run_study(_review_today, project, progress))


WORKSPACE = ReviewWorkspace
