"""Open an XLSX workbook for writing, so that a failure ends at once and leaves nothing behind."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, BinaryIO


@contextmanager
def workbook(file: BinaryIO, **options: object) -> Iterator[Any]:
    """XlsxWriter's own `with` would first finish the workbook, and hides a full disk in its own error."""
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    with tempfile.TemporaryDirectory(prefix="rrms-", ignore_cleanup_errors=True) as folder:
        outlet = _Outlet(file)
        book = xlsxwriter.Workbook(outlet, {"tmpdir": folder, **options})
        try:
            yield book
            book.close()
        except FileCreateError as error:
            raise OSError(*error.args[0].args) from None
        finally:
            outlet.abandoned = True
            for sheet in book.worksheets():
                for handle in (sheet.row_data_fh, sheet.fh):
                    with suppress(OSError, AttributeError):
                        handle.close()


class _Outlet:
    """A zip file that failed still writes its directory when it is collected. That must go nowhere."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.abandoned = False

    def write(self, data: bytes) -> int:
        return len(data) if self.abandoned else self._file.write(data)

    def tell(self) -> int:
        return 2**31 if self.abandoned else self._file.tell()

    def seek(self, offset: int, whence: int = 0) -> int:
        return offset if self.abandoned else self._file.seek(offset, whence)

    def flush(self) -> None:
        if not self.abandoned:
            self._file.flush()
