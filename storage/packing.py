"""One column of floats as bytes, bit for bit. These bytes are stored: the format must never change.

Readings and results are nearly always short decimals, which pcodec shrinks many times faster as whole
numbers. A value that is not one, such as a NaN with its reason, is listed apart.
"""

import struct
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray
from pcodec import ChunkConfig, DeltaSpec, ModeSpec, standalone

from riser.samples import Floats

Wholes = NDArray[np.int64]
Basis = Callable[[], Sequence[Floats]]  # the columns that this one was computed from, each `as_basis`

_MOST_DECIMALS = 7
_BITS, _CONSTANT = 100, 101  # in place of a number of decimals
_LARGEST = 2.0**52
_SAMPLE = 48
_NO_PLACES = np.empty(0, np.int64)
_SCALES = 10.0 ** np.arange(_MOST_DECIMALS + 1)
# The decimals, the trailing zero bits left out, the number of weights, and the sizes of the next two parts.
_HEADER = struct.Struct("<BBBII")
_QUICK, _THOROUGH = (
    ChunkConfig(
        compression_level=level, mode_spec=ModeSpec.classic(), delta_spec=DeltaSpec.try_consecutive(1)
    )
    for level in (0, 3)
)


def pack_wholes(wholes: Wholes) -> bytes:
    return bytes(standalone.simple_compress(np.ascontiguousarray(wholes), _THOROUGH))


def unpack_wholes(data: bytes) -> Wholes:
    return np.asarray(standalone.simple_decompress(data), np.int64)


def as_basis(wholes: Wholes) -> Floats:
    return np.asarray(wholes - wholes[0], float)


def pack(values: Floats, basis: Sequence[Floats] = (), decimals: int | None = None) -> tuple[bytes, Wholes]:
    """Return the bytes, and the whole numbers by which this column can be another's basis.

    Whatever `decimals` is guessed, no bit is lost.
    """
    values = np.ascontiguousarray(values, "<f8")
    bits = values.view(np.int64)
    if bits[0] == bits[-1] and (bits == bits[0]).all():
        return _HEADER.pack(_CONSTANT, 0, 0, 0, 0) + values[:1].tobytes(), np.zeros(len(values), np.int64)
    if decimals is None:
        decimals = likely_decimals([values])[0]
    wholes, odd = _as_wholes(values, decimals)
    shift = 0
    if decimals == _BITS:  # such as a float32, whose last 29 bits are all zero
        shift = _trailing_zeros(int(np.bitwise_or.reduce(wholes)))
        wholes = wholes >> shift
    weights = _fitted_weights(wholes, () if decimals == _BITS else basis)
    surprises = wholes - _predicted(weights, basis) if len(weights) else wholes
    body = standalone.simple_compress(surprises, _THOROUGH if len(odd) else _QUICK)
    places, odd_bits = (pack_wholes(odd), pack_wholes(bits[odd])) if len(odd) else (b"", b"")
    header = _HEADER.pack(decimals, shift, len(weights), len(body), len(places))
    return b"".join([header, weights.astype("<f8").tobytes(), body, places, odd_bits]), wholes


def unpack(data: bytes, count: int, basis: Basis = tuple) -> tuple[Floats, Wholes]:
    decimals, shift, weight_count, body_size, places_size = _HEADER.unpack_from(data)
    if decimals == _CONSTANT:
        value = np.frombuffer(data, "<f8", 1, _HEADER.size)
        return np.broadcast_to(value, count), np.zeros(count, np.int64)
    body_at = _HEADER.size + 8 * weight_count
    places_at = body_at + body_size
    wholes = unpack_wholes(data[body_at:places_at])
    if weight_count:
        wholes = wholes + _predicted(np.frombuffer(data, "<f8", weight_count, _HEADER.size), basis())
    values = (wholes << shift).view(np.float64) if decimals == _BITS else wholes / _SCALES[decimals]
    if places_size:
        bits_at = places_at + places_size
        values.view(np.int64)[unpack_wholes(data[places_at:bits_at])] = unpack_wholes(data[bits_at:])
    return values, wholes


def likely_decimals(columns: Sequence[Floats]) -> list[int]:
    """For columns of one length, from a sample of each. All at once is ten times quicker."""
    stride = max(1, len(columns[0]) // _SAMPLE)
    sample = np.array([values[::stride] for values in columns], float)
    scales = _SCALES[:, None, None]
    with np.errstate(invalid="ignore", over="ignore"):
        enough = ((np.rint(sample * scales) / scales == sample) | np.isnan(sample)).all(axis=2)
    decimals: list[int] = np.where(enough.any(axis=0), enough.argmax(axis=0), _BITS).tolist()
    return decimals


@np.errstate(invalid="ignore", over="ignore")
def _as_wholes(values: Floats, decimals: int) -> tuple[Wholes, Wholes]:
    """Return the whole numbers, and the places of the values that they do not give back."""
    bits = values.view(np.int64)
    if decimals == _BITS:
        wholes = bits
        odd = np.isnan(values)
    else:
        scale = 10.0**decimals
        scaled = values * scale
        wholes = np.rint(scaled, out=scaled).astype(np.int64)
        scaled[:] = wholes
        scaled /= scale
        odd = scaled.view(np.int64) != bits
    if not np.count_nonzero(odd):
        return wholes, _NO_PLACES
    # Each odd value borrows the number before it, which costs nothing to store.
    lender = np.maximum.accumulate(np.where(odd, odd.argmin(), np.arange(len(values))))
    return np.where(odd, 0, wholes)[lender], np.flatnonzero(odd).astype(np.int64)


def _trailing_zeros(number: int) -> int:
    return max(0, (number & -number).bit_length() - 1)


def _fitted_weights(wholes: Wholes, basis: Sequence[Floats]) -> Floats:
    if not basis or len(wholes) < 2 * _SAMPLE:
        return np.empty(0)
    stride = len(wholes) // _SAMPLE
    sample = np.array([each[::stride] for each in (wholes, *basis)], float)
    changes = sample[:, 1:] - sample[:, :-1]
    return np.asarray(np.linalg.lstsq(changes[1:].T, changes[0])[0])


def _predicted(weights: Floats, basis: Sequence[Floats]) -> Wholes:
    """Term by term, since a matrix product may round differently on another computer."""
    total = weights[0] * basis[0]
    for index in range(1, len(weights)):
        total += weights[index] * basis[index]
    # Beyond the bounds, what a float becomes as a whole number depends on the processor.
    total.clip(-_LARGEST, _LARGEST, out=total)
    return np.asarray(np.rint(total, out=total), np.int64)
