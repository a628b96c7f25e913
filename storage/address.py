"""Where a station's data is: a folder, or a PostgreSQL server named by a libpq URL."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from riser.errors import Refusal
from riser.words import say

_SECRETS = ("password", "sslpassword")
_POSTGRES = re.compile(r"postgres(ql)?://")
# Another scheme, a URL that has lost a slash by passing through a path, or libpq's key=value form.
_NO_FOLDER = re.compile(r"[a-z][a-z0-9+:]+://|postgres(ql)?(\+\w+)?:|(host|dbname|user|service)\s*=", re.I)


@dataclass(frozen=True)
class Server:
    """As text it never shows a password, so it is safe in any message, log or file."""

    options: tuple[tuple[str, str], ...]  # libpq's, sorted
    secrets: tuple[tuple[str, str], ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        rest = dict(self.options)
        user = quote(rest.pop("user"), safe="") + "@" if "user" in rest else ""
        host = ""
        if re.fullmatch(r"[\w.-]+", rest.get("host", "")):
            host = rest.pop("host") + (f":{rest.pop('port')}" if "port" in rest else "")
        name = quote(rest.pop("dbname", ""), safe="")
        query = "&".join(f"{key}={quote(value)}" for key, value in rest.items())
        return f"postgresql://{user}{host}/{name}" + (f"?{query}" if query else "")

    @property
    def has_password(self) -> bool:
        return "password" in dict(self.secrets)

    def with_password(self, password: str) -> "Server":
        return Server(self.options, tuple((dict(self.secrets) | {"password": password}).items()))

    def with_options(self, **options: str) -> "Server":
        return Server(tuple(sorted((dict(self.options) | options).items())), self.secrets)


Place = Path | Server


def place_of(named: str | Place) -> Place:
    """Nothing that looks like an address is ever taken for a folder."""
    if isinstance(named, Server):
        return named
    text = str(named).strip()
    return server_of(text) if _NO_FOLDER.match(text) else Path(named).expanduser()


def server_of(url: str) -> Server:
    from psycopg import ProgrammingError
    from psycopg.conninfo import conninfo_to_dict

    # libpq would read the rest of a password with a bare @ or / as the host, and quote it in its errors.
    authority, _, path = url.partition("://")[2].partition("/")
    if not _POSTGRES.match(url) or authority.count("@") > 1 or "@" in path.partition("?")[0]:
        raise _not_a_url()
    try:
        options = {key: str(value) for key, value in conninfo_to_dict(url).items() if value}
    except (ProgrammingError, UnicodeError):
        raise _not_a_url() from None
    if not re.fullmatch(r"[0-9,]*", options.get("port", "")):
        raise _not_a_url()
    secrets = tuple((key, options.pop(key)) for key in _SECRETS if key in options)
    return Server(tuple(sorted(options.items())), secrets)


def _not_a_url() -> Refusal:
    """It does not quote the text, which may hold a password."""
    return Refusal(
        say(
            "That is not an address of a PostgreSQL database. Write it as postgresql://user@host:5432/name, "
            "and give the password apart."
        )
    )
