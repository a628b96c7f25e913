"""Fit a transfer table on a full riser, and give it to a sister riser."""

from app.host.apart import apart
from app.usecases import ledger
from app.usecases.analysis import Scope
from riser import tags
from riser.errors import Refusal
from riser.words import local, say
from ui.desktop.desk import Desk
from ui.desktop.screens.reporting import ReportScreen
from ui.desktop.snapshot import Snapshot
from ui.desktop.vocabulary import NO_RISER
from ui.desktop.widgets.basics import STRETCH, Choice, Label, button, column, row
from ui.desktop.widgets.forms import TextField
from ui.desktop.widgets.pickers import IntervalPicker, RiserChoice

_INPUTS = ("TOP_PITCH", "TOP_ROLL", "TOP_ANGLE")


class TransferPage(ReportScreen):
    def __init__(self, desk: Desk) -> None:
        advice = say(
            "Choose a riser with strain gauges, and press Fit. The table turns its angles into its stress, "
            "and can serve a riser of the same design that measures only angles."
        )
        super().__init__(desk, advice)
        self.riser = RiserChoice(desk, retired_too=True)
        self.interval = IntervalPicker(desk)
        self.tag = Choice({None: say("Pitch or roll")} | {name: tags.TAGS[name].label for name in _INPUTS})
        self.sister = Choice()
        self.name = TextField()
        self.name.put(local(say("Top, inferred")))
        self._give = button(say("Give it the table"), self.give, enabled=False)
        fit = button(say("Fit"), self.fit, "primary")
        top = row(self.riser, self.interval, self.tag, STRETCH, fit, self.save)
        offer = row(
            Label(say("Sister riser")), self.sister, Label(say("Hot spot")), self.name, self._give, STRETCH
        )
        self.setLayout(column(top, self.task, (self.view, 1), offer, margin=10, gap=6))

    def opened(self) -> None:
        self.tick(self.desk.snapshot)

    def tick(self, snapshot: Snapshot) -> None:
        self.riser.follow()
        if self.view.report and self.view.report.data["riser"] != self.riser.get():
            self.clear()
        angles_first = sorted(snapshot.site.in_service, key=lambda riser: riser.pipe is not None)
        self.sister.offer({riser.number: riser.title for riser in angles_first})
        self._give.setEnabled(self.session.privileged and self.view.report is not None)

    def fit(self) -> None:
        try:
            if self.riser.get() is None:
                raise Refusal(NO_RISER)
            scope = Scope(self.riser.get(), *self.interval.get())
            self.compute(say("Computing"), apart(ledger.fit_transfer, self.session, scope, self.tag.get()))
        except Refusal as refusal:
            self.task.notice.fail(refusal)

    def give(self) -> None:
        report = self.view.report
        number = self.sister.get()
        name = self.name.text()
        if report and number is not None:
            tag = report.data["tag"]
            table = report.data["transfer"]
            self.task.start(
                say("Saving"),
                lambda _: ledger.set_transfer(self.session, number, name, tag, table),
                lambda _: say("Saved. Check that hot spot's curve and SCF under Setup, Fatigue."),
            )
