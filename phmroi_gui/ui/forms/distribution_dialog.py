"""Choosing a number or a distribution for a field."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabWidget, QWidget

from ...model import distributions, paths
from ...model.distributions import Distribution, Lognormal, Uncertain
from ...model.errors import InputError
from ...model.fields import LARGEST, Inputs, Spec, number, specs, validated
from ...model.numbers import readable, significant
from ...model.results import Marker, Plot, Series
from ...model.sockets import Lru
from ...model.units import Duration
from ...model.wording import counted
from ...studies.fit import Fitted, mean_life_range
from ...studies.sockets.sketch import density_curve, sketch
from ..charts.view import ChartView
from ..store import Store
from ..widgets import ComboBox, Dialog, banner, button, column, label, refusal_said, row, say
from .plain_form import PlainForm

_SKETCHED = ("time_to_failure", "sustainment_distribution", "environmental_stress")
_PERCENTILES = (5, 25, 50, 75, 95)


@dataclass(frozen=True)
class _Fixed(Inputs):
    """The dialog's form for a plain number."""

    value: float = number("Value", "", "The same every time.", low=-LARGEST, infinite=True)


@dataclass(frozen=True)
class _LognormalMoments(Inputs):
    """The dialog's form for a lognormal by its own mean and standard deviation."""

    mean: float = number("Mean", "", "Of the values, not of their logarithm.", above=True)
    sd: float = number("Standard deviation", "", "Of the values.", above=True)

    def check(self) -> None:
        Lognormal.from_moments(self.mean, self.sd)


def _kinds(value: Uncertain) -> dict[str, str]:
    labels = {"fixed": "Fixed Value"}
    for kind in distributions.KINDS:
        if kind == "lognormal":
            labels |= {kind: "Lognormal (mu, sigma)", "moments": "Lognormal (mean, sd)"}
        elif kind != "custom":
            labels[kind] = kind.title()
    if isinstance(value, distributions.Custom):
        labels["custom"] = "Custom (calculated)"
    return labels


def _starting_point(kind: str, like: Uncertain) -> Inputs:
    """Parameters of `kind` with about the centre and spread of `like`."""
    centre = distributions.nominal(like)
    if kind == "fixed":
        return _Fixed(centre if math.isinf(centre) else significant(centre))
    if isinstance(like, Lognormal) and kind == "moments" and like.sigma < 4 and abs(like.mu) < 15:
        return _LognormalMoments(
            like.expectation, like.expectation * math.expm1(like.sigma**2) ** 0.5
        )
    if isinstance(like, Lognormal) and kind == "lognormal":
        return like
    centre = significant(centre) if abs(centre) < 1e12 else 1000.0
    spread = float(np.ptp(like.ppf([0.16, 0.84]))) / 2 if isinstance(like, Distribution) else 0.0
    spread = significant(spread if 0 < spread < 1e12 else abs(centre) / 10 or 1.0, 3)
    if kind == "moments":
        size = centre if centre > 1e-9 else 1.0
        return _LognormalMoments(size, significant(min(max(spread, size / 100), size)))
    start = distributions.KINDS[kind].about(centre, spread)
    return replace(
        start, **{name: significant(getattr(start, name)) for name in specs(type(start))}
    )


def _value_to_start_from(spec: Spec) -> float:
    return 1000.0 if isinstance(spec.unit, Duration) else 0.0


def _value_of(entered: Any) -> Uncertain:
    if isinstance(entered, _LognormalMoments):
        return Lognormal.from_moments(entered.mean, entered.sd)
    value: Uncertain = entered.value if isinstance(entered, _Fixed) else entered
    return value


class DistributionDialog(Dialog):
    """`chosen` gets the value on OK. With an LRU as `owner`, its life and forecast are sketched.

    For an LRU's life, `life_fit` is then the record that goes with the value, and `add_parts`
    takes the parts of a table of field data that holds several.
    """

    def __init__(
        self,
        parent: QWidget,
        spec: Spec,
        value: Uncertain | None,
        chosen: Callable[[Any], object],
        owner: object = None,
        add_parts: Callable[[Mapping[str, Fitted]], object] | None = None,
    ) -> None:
        super().__init__(parent, f"Distribution Details: {spec.label}")
        if not isinstance(value, Distribution | float | int):  # the field is empty
            value = _value_to_start_from(spec)
        if isinstance(value, spec.also):  # such a kind is typed, and has no form here
            value = distributions.nominal(value)
        self._spec, self._chosen, self._value = spec, chosen, value
        self._truncated = spec.low >= 0
        self._lru = owner if isinstance(owner, Lru) and spec.name in _SKETCHED else None
        self.holds_life = self._lru is not None and spec.name == "time_to_failure"
        self.life_fit = self._lru.life_fit if self._lru and self.holds_life else None
        self._add_parts = add_parts
        self.fit_note = label(role="muted", wrap=True)
        self._restore = button("Restore Fit", self._restore_fit, "Go back to the fitted life")
        self._forget = button(
            "Forget Fit", self._forget_fit, "Keep the life, without the record of its fit"
        )
        self._forms: dict[str, PlainForm] = {}
        self.kind = ComboBox(_kinds(value), "Distribution type")
        self.pages = QStackedWidget()
        self.problem = banner("error")
        self.summary = label()
        self.density, self.sketch = ChartView(), ChartView()
        fit = button("Fit from Field Data…", self._fit, "Fit failure and suspension records")
        fit.setHidden(not self._truncated or not isinstance(spec.unit, Duration))
        left = column(
            label(spec.help, "muted", wrap=True),
            row(label("Distribution Type"), self.kind),
            self.pages,
            self.problem,
            self.summary,
            None,
            self.fit_note,
            row(self._restore, self._forget),
            fit,
        )
        left.setFixedWidth(max(330, self.fontMetrics().averageCharWidth() * 50))
        plots = QTabWidget(tabBarAutoHide=True)
        plots.addTab(column(self.density, margin=6), "Density")
        plots.addTab(column(self.sketch, margin=6), "Life and Forecast")
        plots.setTabVisible(1, self._lru is not None)
        both = QHBoxLayout()
        both.addWidget(left)
        both.addWidget(plots, 1)
        self.body.addLayout(both)
        self.resize(920, 480)
        self.take(value)
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.kind.setFocus()

    def take(self, value: Uncertain) -> None:
        """Show this value, under its own kind."""
        kind = value.kind if isinstance(value, Distribution) else "fixed"
        self._value = value
        entered = value if isinstance(value, Distribution) else _Fixed(value)
        self._form(kind, entered).store.put(entered)
        self.kind.select(kind)
        self._show_kind()

    def accept(self) -> None:
        self._forms[self.kind.currentData()].commit()
        if self.ok.isEnabled():
            with refusal_said(self.problem):
                self._chosen(self._value)
                super().accept()

    def _form(self, kind: str, entered: Inputs | None = None) -> PlainForm:
        if kind not in self._forms:
            store = Store(entered or _starting_point(kind, self._value), self)
            form = self._forms[kind] = PlainForm(store)
            unitless = getattr(store.root, "unitless", ())
            for name in () if kind == "custom" else specs(type(store.root)):
                form.add(name, unit="" if name in unitless else self._spec.unit)
            if kind == "custom":
                form.add_widget(label("Made by an implementation-cost calculator.", wrap=True))
            store.changed.connect(self._update)
            form.validity_changed.connect(self._update)
            self.pages.addWidget(column(form, None))
        return self._forms[kind]

    def _show_kind(self) -> None:
        kind = self.kind.currentData()
        twins = kind in ("lognormal", "moments") and isinstance(self._value, Lognormal)
        form = self._form(kind)
        if twins and _value_of(form.store.root) != self._value:  # two spellings of one value
            form.store.put(_starting_point(kind, self._value))
        page = form.parentWidget()
        assert page is not None
        self.pages.setCurrentWidget(page)
        self._update()

    def _update(self) -> None:
        if (form := self._forms.get(self.kind.currentData())) is None:
            return
        try:
            self._value = validated(self._spec, _value_of(form.store.root))
        except InputError as error:
            say(self.problem, error.message)
            self.ok.setEnabled(False)
            return
        say(self.problem, "")
        self.ok.setEnabled(form.problem is None)
        self._describe(self._value)
        self._describe_fit()
        if self._lru and (
            plot := sketch(paths.replace(self._lru, {(self._spec.name,): self._value}))
        ):
            self.sketch.show_chart(plot)
        else:
            self.sketch.clear()

    def _describe(self, value: Uncertain) -> None:
        title, axis = self._spec.label, self._spec.title
        if not isinstance(value, Distribution):
            self.summary.setText("No scatter: the same value every time.")
            spike = (Series("Fixed value", [value, value], [0, 1]),) if math.isfinite(value) else ()
            self.density.show_chart(Plot(title, axis, "Probability", spike))
            return
        lost = value.share_below_zero if self._truncated else 0.0
        quantiles = value.nonnegative_ppf if self._truncated else value.ppf
        mean = value.drawn_mean if self._truncated else value.expectation
        lines = [f"Mean: {readable(mean)}", f"Nominal value: {readable(value.nominal)}"]
        lines += [f"{p}th percentile: {readable(float(quantiles(p / 100)))}" for p in _PERCENTILES]
        if lost > 1e-4:
            lines.append(f"The {lost:.2%} below 0 is left out.")
        self.summary.setText("\n".join(lines))
        curve = Series("Density", *density_curve(value, self._truncated), "area")
        plot = Plot(title, axis, "Probability density", (curve,), (Marker("Mean", x=mean),))
        self.density.show_chart(plot)

    def _fit(self) -> None:
        from .fit_dialog.dialog import FitDialog

        add = self._add_all if self._add_parts else None
        FitDialog(self, self._take_fitted, self._spec.unit, add).open()

    def _take_fitted(self, fitted: Fitted) -> None:
        validated(self._spec, fitted.life)
        self.life_fit = fitted.record if self.holds_life else None
        self.take(fitted.life)

    def _add_all(self, parts: Mapping[str, Fitted]) -> None:
        """The library has changed under this dialog, so it has nothing left to say."""
        assert self._add_parts is not None
        self._add_parts(parts)
        QTimer.singleShot(0, self, self.reject)

    def _restore_fit(self) -> None:
        if self.life_fit and self.life_fit.life is not None:
            self.take(self.life_fit.life)

    def _forget_fit(self) -> None:
        self.life_fit = None
        self._describe_fit()

    def _describe_fit(self) -> None:
        fit, said = self.life_fit, ""
        current = fit is not None and fit.describes(self._value)
        if fit and current:
            low, high = map(readable, mean_life_range(fit))
            source = f" in {fit.source}" if fit.source else ""
            said = (
                f"Fitted to {counted(fit.failures, 'failure')} and "
                f"{counted(fit.suspensions, 'suspension')}{source}. The mean could be {low} to "
                f"{high} (95%), and Doubt allows for that."
            )
        elif fit:
            said = (
                "This is not the life that was fitted to field data, so the fit's doubt is ignored."
            )
        say(self.fit_note, said)
        self._restore.setVisible(bool(fit and fit.lines and not current))
        self._forget.setVisible(fit is not None)
