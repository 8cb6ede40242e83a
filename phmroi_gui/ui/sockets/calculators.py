"""The LRU and System implementation-cost calculators, and their units."""

from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from ...model import paths
from ...model.calculators import LruCosts, SystemCosts
from ...model.distributions import nominal
from ...model.errors import InputError, Path
from ...model.fields import specs
from ...model.numbers import readable
from ...model.results import Marker
from ...model.system import System
from ...model.wording import money
from ...studies.sockets.charts import Spread
from ...studies.sockets.implementation import Amount, lru_amounts, share_borne, system_amounts
from ..forms.draft_dialog import DraftDialog
from ..forms.form import Form
from ..store import Store
from ..widgets import banner, button, column, label, row, say
from .histograms import Histograms

UNITS = ("system", "fleet_units")
RECURRING = "Recurring Cost (per LRU instance)"


class UnitsDialog(DraftDialog):
    """Asks for the fleet's size, by which the calculators share out their costs."""

    def __init__(self, parent: QWidget, store: Store) -> None:
        super().__init__(parent, "Unit Choices", store, [UNITS])
        form, units = Form(self.draft, UNITS), store.get(UNITS)
        form.add("systems", gloss="The sockets follow from this and each LRU's Quantity.")
        form.add_fold("Other counts", opened=bool(units.sockets or units.lrus or units.missions))
        form.add("sockets", gloss="Leave 0, unless it differs from that. If entered, it is used.")
        form.add("lrus", gloss="Only to spread development costs over all LRUs produced")
        form.add("missions", gloss="Only for costs that come with each mission")
        self.add(form, None)
        self.setMinimumWidth(460)


class _Calculator(DraftDialog):
    """Lines on the left, and interim results, which follow the typing, on the right."""

    targets: tuple[str, str]  # the owner's fields that OK sets

    def __init__(self, parent: QWidget, title: str, store: Store, owner: Path, kind: type) -> None:
        super().__init__(parent, title, store, [(*owner, "implementation_costs"), UNITS])
        self.owner = owner
        if self.draft.get(self.paths[0]) is None:
            self.draft.edit({self.paths[0]: kind()})
        self.form = Form(self.draft, owner, columns=2)
        self.add_lines()
        self.interim = label(wrap=True)
        self.problem = banner("error")
        self.histograms = Histograms("Give a line a distribution to see histograms.")
        units = button("Select Units for Calculations…", self._choose_units, "The fleet's size")
        heading = label("Interim Implementation Cost Results", "heading")
        both = QHBoxLayout()
        both.setSpacing(18)
        both.addWidget(column(self.form, row(units, None), None), 1)
        both.addWidget(column(heading, self.problem, self.interim, self.histograms), 1)
        self.histograms.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        self.body.addLayout(both)
        self.histograms.chart.setMinimumHeight(240)
        self.resize(1040, 280)  # and taller once there are histograms
        self.ok.setToolTip("Put the interim results into the main form, and keep these lines")
        self.draft.changed.connect(self._update)
        self._update()

    def add_lines(self) -> None:
        raise NotImplementedError

    def amounts(self) -> tuple[Amount, Amount]:
        raise NotImplementedError

    def remarks(self, amounts: tuple[Amount, Amount]) -> list[str]:
        return []

    def system(self, quantity: int) -> System:
        """With the number of sockets worked out from the fleet's size, unless it was entered."""
        system: System = self.draft.root.system
        sockets = system.fleet_units.sockets or system.fleet_units.systems * quantity
        return paths.replace(system, {("fleet_units", "sockets"): sockets})

    def add_plain(self, heading: str, kind: type) -> None:
        self.form.add_heading(heading)
        for spec in specs(kind).values():
            if spec.kind == "uncertain":
                self.form.add(f"implementation_costs.{spec.name}")

    def add_with_basis(self, heading: str, kind: type) -> None:
        self.form.add_heading(heading)
        for spec in specs(kind).values():
            if spec.kind == "group":
                line = f"implementation_costs.{spec.name}"
                self.form.add(f"{line}.cost", f"{line}.per", title=spec.label)

    def changes(self) -> dict[Path, Any] | None:
        if not self.ok.isEnabled():
            return None
        return {path: self.draft.get(path) for path in self.paths} | self._results(self.amounts())

    def _results(self, amounts: tuple[Amount, Amount]) -> dict[Path, Any]:
        return {(*self.owner, n): x.value() for n, x in zip(self.targets, amounts, strict=True)}

    def _choose_units(self) -> None:
        UnitsDialog(self, self.draft).open()

    def _update(self) -> None:
        try:
            amounts = self.amounts()
            paths.replace(self.draft.root, self._results(amounts))
        except InputError as error:
            say(self.problem, error.message)
            self.interim.setText("")
            self.histograms.show_spreads(())
            self.ok.setEnabled(False)
            return
        say(self.problem, "")
        self.ok.setEnabled(True)
        lines, spreads = [], []
        for name, amount in zip(self.targets, amounts, strict=True):
            spec, values = paths.spec_at(self.draft.root, (*self.owner, name)), amount.samples()
            line = f"{spec.label}: {money(float(values.mean()), 2)}"
            if amount.uncertain:
                line += f" on average, sd {readable(float(values.std()), 2)}"
                mean = (Marker("Mean", x=float(values.mean())),)
                spreads.append(Spread(spec.label, spec.title, "Share of samples", values, mean))
            now = nominal(self.store.get((*self.owner, name)))
            if abs(now - values.mean()) > 0.005:
                line += f" (OK replaces {readable(now, 2)})"
            lines.append(line)
        self.interim.setText("\n".join(lines + self.remarks(amounts)))
        self.histograms.show_spreads(spreads)


class LruCalculator(_Calculator):
    """Works out an LRU's PHM costs from their items."""

    targets = ("phm_cost", "non_recurring_cost")

    def __init__(self, parent: QWidget, store: Store, index: int) -> None:
        super().__init__(parent, "LRU-Level Implementation Costs", store, ("lrus", index), LruCosts)
        self.paths = [*self.paths, (*self.owner, "base_cost")]

    def add_lines(self) -> None:
        self.form.add("base_cost")
        self.add_plain("PHM Recurring Costs", LruCosts)
        self.add_with_basis("PHM Non-Recurring Costs", LruCosts)
        self.form.add("implementation_costs.spread_over")

    def amounts(self) -> tuple[Amount, Amount]:
        lru = self.draft.get(self.owner)
        return lru_amounts(lru.implementation_costs, self.system(lru.quantity))

    def remarks(self, amounts: tuple[Amount, Amount]) -> list[str]:
        lru = self.draft.get(self.owner)
        whole = Amount(((lru.base_cost, 1.0), *amounts[0].lines))
        share = share_borne(lru.implementation_costs, self.system(lru.quantity))
        borne = "Enter the fleet's size to see what share of them the fleet bears."
        if share is not None:
            borne = f"The fleet bears {100 * share:.4g}% of the per-fleet non-recurring costs."
        return [f"{RECURRING}: {money(whole.mean, 2)}", "", borne]


class SystemCalculator(_Calculator):
    """Works out the system's PHM costs from their items."""

    targets = ("socket_cost", "annual_infrastructure_cost")

    def __init__(self, parent: QWidget, store: Store, sockets_each: int = 1) -> None:
        self._sockets_each = sockets_each
        title = "System-Level Implementation Costs"
        super().__init__(parent, title, store, ("system",), SystemCosts)

    def add_lines(self) -> None:
        self.add_plain("Recurring Costs, paid once for each socket", SystemCosts)
        self.add_with_basis("Infrastructure Costs, per Socket", SystemCosts)

    def amounts(self) -> tuple[Amount, Amount]:
        return system_amounts(self.draft.get(self.paths[0]), self.system(self._sockets_each))
