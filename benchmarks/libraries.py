"""The least that any command must load, with none of RRMS but its tuning."""

from app.host import tuning

if __name__ == "__main__":
    tuning.for_a_command()
    import click  # noqa: F401
    import sqlalchemy.dialects.sqlite  # noqa: F401
    from pydantic import BaseModel

    class Setting(BaseModel):
        name: str
