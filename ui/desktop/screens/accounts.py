"""Accounts (6.10.14, 6.10.15) and the audit trail."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from app.usecases import accounts
from riser.records import Account, AuditEntry
from riser.times import readable
from riser.words import joined, say
from ui.desktop.desk import Desk, Screen
from ui.desktop.gate import KEEP_THE_CODE, password_fields, repeated_password
from ui.desktop.vocabulary import ROLE_WORDS, action_words
from ui.desktop.widgets.basics import STRETCH, Choice, Notice, boxed, button, column, hint, row, tabs
from ui.desktop.widgets.dialogs import TABLES, ask_form, choose_target, confirm, tell
from ui.desktop.widgets.forms import Document, Form, TextField
from ui.desktop.widgets.table import ListTable
from ui.desktop.worker import T

_LISTED = 2000


def change_own_password(parent: QWidget, desk: Desk) -> None:
    def change(entered: Document) -> None:
        accounts.change_password(desk.session, entered.get("old", ""), repeated_password(entered))

    form = Form(("old", say("Current password"), TextField(secret=True)), *password_fields())
    ask_form(
        parent,
        desk.worker,
        say("Change my password…"),
        form,
        change,
        lambda _: tell(parent, say("The password was changed.")),
    )


class AccountsScreen(Screen):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.notice = Notice()
        self.accounts = ListTable(
            (say("User"), say("Role"), say("State")), say("Only a privileged user sees and changes accounts.")
        )
        self.accounts.setSelectionMode(ListTable.SelectionMode.SingleSelection)
        self.audit = ListTable(("UTC", say("User"), say("Action"), say("What"), say("From"), say("To")))
        changing = [
            button(say("Add…"), self._add, "primary"),
            button(say("Change role"), lambda: self._change(_other_role)),
            button(say("Disable or enable"), lambda: self._change(lambda a: {"enabled": not a.enabled})),
            button(say("Reset password…"), self._reset),
            button(say("New recovery code…"), self._ask_to_renew),
        ]
        for each in changing:
            each.setEnabled(self.session.privileged)
        own = button(say("Change my password…"), lambda: change_own_password(self, desk))
        roles = hint(
            say(
                "Common accounts view, acquire, import, export and acknowledge. "
                "Privileged ones also change the configuration and the accounts."
            )
        )
        export = button(say("Export…"), lambda: choose_target(self, "audit-trail", TABLES, self._export))
        newest = hint(say("The newest {} are shown; an export has them all.", _LISTED))
        self.tabs = tabs(
            {
                say("Accounts"): boxed(column(roles, self.accounts, row(*changing, STRETCH, own), margin=10)),
                say("Audit trail"): boxed(column(self.audit, row((newest, 1), export), margin=10)),
            }
        )
        self.tabs.currentChanged.connect(self.opened)
        self.setLayout(column(self.tabs, self.notice, margin=10))

    def opened(self) -> None:
        if self.session.privileged:
            self._run(partial(accounts.list_accounts, self.session), self._list)
        self._run(partial(accounts.audit_trail, self.session, _LISTED), self._list_audit)

    def _run(self, work: Callable[[], T], done: Callable[[T], object]) -> None:
        self.desk.worker.run(self, work, done, self.notice.fail)

    def _list(self, found: list[Account]) -> None:
        self._known = {account.name: account for account in found}
        rows = [(a.name, ROLE_WORDS[a.role], say("enabled") if a.enabled else say("disabled")) for a in found]
        self.accounts.put(rows, ["" if a.enabled else "dim" for a in found], list(self._known))

    def _list_audit(self, entries: list[AuditEntry]) -> None:
        self.audit.put(
            [
                (readable(e.time_s), e.user, action_words(e.action), e.subject, e.before, e.after)
                for e in entries[::-1]
            ]
        )

    def _chosen(self) -> list[Account]:
        self.notice.set("" if self.accounts.chosen() else say("Select an account first."))
        return [self._known[name] for name in self.accounts.chosen()]

    def _add(self) -> None:
        def add(entered: Document) -> None:
            accounts.add_account(
                self.session, entered.get("name", ""), entered["role"], repeated_password(entered)
            )

        form = Form(
            ("name", say("User name"), TextField()),
            ("role", say("Role"), Choice(ROLE_WORDS)),
            *password_fields(),
        )
        ask_form(self, self.desk.worker, say("Add…"), form, add, lambda _: self.opened())

    def _change(self, change: Callable[[Account], Document]) -> None:
        for account in self._chosen():
            self._run(
                partial(accounts.change_account, self.session, account.name, **change(account)),
                lambda _: self.opened(),
            )

    def _reset(self) -> None:
        for account in self._chosen():

            def reset(entered: Document, name: str = account.name) -> None:
                accounts.reset_password(self.session, name, repeated_password(entered))

            ask_form(
                self,
                self.desk.worker,
                account.name,
                Form(*password_fields()),
                reset,
                lambda _: self.notice.set(say("The password was changed.")),
            )

    def _ask_to_renew(self) -> None:
        confirm(self, say("The present recovery code will stop working."), say("Make a new one"), self._renew)

    def _renew(self) -> None:
        self._run(
            partial(accounts.renew_recovery_code, self.session),
            lambda code: tell(self, joined("\n\n", [code, KEEP_THE_CODE])),
        )

    def _export(self, path: Path) -> None:
        self._run(
            partial(accounts.export_audit_trail, self.session, path),
            lambda count: self.notice.set(say("Wrote {} {row|rows} to {}.", count, path)),
        )


def _other_role(account: Account) -> Document:
    return {"role": "common" if account.role == "privileged" else "privileged"}
