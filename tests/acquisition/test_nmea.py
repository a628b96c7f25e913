import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from acquisition.sentences.decoder import Decoder, suggest_presets
from acquisition.sentences.mask_editing import with_field
from acquisition.sentences.masks import NEEDS, compile_mask, presets
from acquisition.sentences.nmea import MAX_LINE_BYTES, CutLineGuard, Dropped, Framer, Sentence, parse_line
from riser.errors import Refusal
from simulator.wire import ATTITUDE_SENTENCES, sentence

BODIES = st.from_regex(r"[A-Z]{5}(,[0-9A-Z.-]{0,6}){1,6}", fullmatch=True)


def decoded(mask, *bodies, needs=("roll", "pitch")):
    decoder, values = Decoder(mask, needs), {}
    for body in bodies:
        values |= decoder.decode(parse_line(sentence(body).strip())).values
    return values


@given(st.lists(st.one_of(BODIES.map(sentence), st.binary(max_size=40), st.just(b"x" * 1500))), st.data())
def test_the_framer_gives_the_same_sentences_however_the_bytes_are_cut(pieces, data):
    stream = b"".join(pieces)
    cuts = sorted(data.draw(st.lists(st.integers(0, len(stream)), max_size=8)))
    framer = Framer()
    piecewise = [
        line
        for a, b in zip([0, *cuts], [*cuts, len(stream)], strict=True)
        for line in framer.feed(stream[a:b])
    ]
    assert [x for x in piecewise if isinstance(x, Sentence)] == [
        x for x in Framer().feed(stream) if isinstance(x, Sentence)
    ]


@given(BODIES, st.binary(max_size=3000))
def test_a_whole_sentence_is_found_after_any_rubbish(body, rubbish):
    assert Framer().feed(rubbish + sentence(body))[-1].fields == tuple(body.split(","))


@given(BODIES, st.data())
def test_one_changed_byte_never_passes_as_checked(body, data):
    line = bytearray(sentence(body))
    line[data.draw(st.integers(1, len(body)))] ^= data.draw(st.integers(1, 255))
    same_address = [
        x for x in Framer().feed(bytes(line)) if isinstance(x, Sentence) and len(x.text) == len(line) - 2
    ]
    assert not any(x.checksummed for x in same_address)


def test_an_endless_line_is_dropped_once():
    framer = Framer()
    found = [line for _ in range(50) for line in framer.feed(b"7" * MAX_LINE_BYTES)]
    assert [line.reason for line in found] == ["endless line"]


def test_either_hex_case_passes_and_a_wrong_checksum_does_not():
    assert all(isinstance(parse_line(b"$INHDT,218.26,T*1" + digit), Sentence) for digit in (b"a", b"A"))
    assert parse_line(b"$INHDT,218.26,T*1B") == Dropped("wrong checksum", "$INHDT,218.26,T*1B")


@pytest.mark.parametrize(
    ("before", "policy", "last", "objection"),
    [
        (b"$INHDT,218.26,T*1A", "auto", b"$INHDT,12,T", "no checksum"),
        (b"$INHDT,218.26,T", "auto", b"$INHDT,12", "cut line"),
        (b"$INHDT,218.26,T", "auto", b"$INHDT,12,T", None),
        (b"$INHDT,218.26,T", "required", b"$INHDT,12,T", "no checksum"),
    ],
)
def test_a_missing_checksum_passes_only_on_a_feed_that_sends_none(before, policy, last, objection):
    guard = CutLineGuard()
    for line in (before, before, last):
        guard.see(parse_line(line))
    assert guard.objection(parse_line(last), policy) == objection


@pytest.mark.parametrize(
    ("preset", "bodies", "expected"),
    [
        ("PRDID", ["PRDID,-1.50,2.25,310.0"], (2.25, -1.5, 310)),
        ("PASHR", ["PASHR,120000.0,310.0,T,+2.25,-1.50,0.1,0.1,0.1,0.1,9,9"], (2.25, -1.5, 310)),
        ("PSXN23", ["PSXN,20,0,0,1,1", "PSXN,22,9,9", "PSXN,23,2.25,-1.50,310.0,0"], (2.25, -1.5, 310)),
        ("PHTRO", ["PHTRO,1.50,P,2.25,T"], (2.25, -1.5)),
        ("PHTRO", ["PHTRO,1.50,M,2.25,B"], (-2.25, 1.5)),
        ("PHOCT", ["PHOCT,01,120000,E,00,310.0,T,+2.25,T,+1.50,T"], (2.25, -1.5, 310)),
        ("XDR", ["IIXDR,C,9,C,AIR,A,-1.5,D,TRIM", "IIXDR,A,2.25,D,HEEL"], (2.25, -1.5)),
        ("PFEC-GPatt", ["PFEC,GPatt,310.0,-1.5,2.25"], (2.25, -1.5, 310)),
        ("VNYMR", ["VNYMR,-050.0,-001.5,+002.25,1,1"], (2.25, -1.5, 310)),
        ("$PX,{roll*0.01},{-pitch*0.1+1}", ["PX,225,25"], (2.25, -1.5)),
    ],
)
def test_presets_give_marine_signs(preset, bodies, expected):
    needs = ("roll", "pitch", "heading")[: len(expected)]
    assert decoded(preset, *bodies, needs=needs) == approx(dict(zip(needs, expected, strict=True)))


@pytest.mark.parametrize(
    ("preset", "bodies"),
    [
        ("PSXN23", ["PSXN,20,0,0,0,2", "PSXN,23,2,1,310,0"]),
        ("PHOCT", ["PHOCT,01,120000,E,00,310.0,T,+2.25,E,+1.50,T"]),
        ("PHTRO", ["PHTRO,1.50,X,2.25,T"]),
        *(("PRDID", [f"PRDID,1.0,{text},310"]) for text in ("", "nan", "1e1", "1_0", "-1.-3", "91")),
    ],
)
def test_what_cannot_be_trusted_is_missing(preset, bodies):
    assert math.isnan(decoded(preset, *bodies)["roll"])


def test_headings():
    read = [
        decoded(m, b, needs=("heading",))["heading"]
        for m, b in (
            ("HDT", "GPHDT,360.0,T"),
            ("THS", "HETHS,12.5,A"),
            ("THS", "HETHS,12.5,V"),
            ("HDT", "HEHDT,,T"),
        )
    ]
    assert read == approx([0, 12.5, math.nan, math.nan], nan_ok=True)


@given(st.sampled_from(list(presets())), st.floats(-89, 89), st.floats(-89, 89), st.floats(0, 359.9))
def test_every_preset_reads_what_such_a_sensor_sends(preset, roll, pitch, heading):
    bodies = next(encode for name, encode in ATTITUDE_SENTENCES.items() if preset.startswith(name))(
        roll, pitch, heading
    )
    needs = NEEDS["gyro" if preset in ("HDT", "THS") else "imu"]
    truth = {"roll": roll, "pitch": pitch, "heading": heading}
    assert decoded(preset, *bodies, needs=needs) == approx({name: truth[name] for name in needs}, abs=0.006)
    assert preset in suggest_presets([parse_line(sentence(body).strip()) for body in bodies], needs)


@given(
    st.permutations(["{roll}", "{pitch}", "{}", "{}", "X"]), st.integers(-899, 899), st.integers(-899, 899)
)
def test_a_mask_takes_each_field_from_its_place(fields, roll, pitch):
    body = (
        "ZZABC," + ",".join(fields).replace("{}", "77").format(roll=roll / 10, pitch=pitch / 10) + ",trailing"
    )
    assert decoded("$--ABC," + ",".join(fields), body) == {"roll": roll / 10, "pitch": pitch / 10}
    assert decoded("$--ABC," + ",".join(fields), body.replace("X", "Y")) == {}


@given(st.text("${},;*-+@/= rolpitchA1.", max_size=30))
def test_any_text_is_a_mask_or_a_clear_refusal(text):
    try:
        assert compile_mask("$PX,{roll},{pitch}," + text, NEEDS["imu"])
    except Refusal as refusal:
        assert len(str(refusal)) > 20


def read(mask, stream, needs=("roll", "pitch")):
    """As a link does: framed, guarded and decoded."""
    decoder, guard, found = Decoder(mask, needs), CutLineGuard(), []
    for line in Framer().feed(stream):
        if isinstance(line, Sentence):
            guard.see(line)
            values = {} if guard.objection(line, "auto") else decoder.decode(line).values
            found += [values[name] for name in needs if values]
    return found


def test_tss1_beside_checksummed_sentences():
    lines = b":0A2EE0 -0135U-0238 -0367\r\n:0A2EE0  0135u 0238  0367\r\n:0A2EE0  0135H 0238  03\r\n"
    found = read("TSS1", sentence("GPZDA,,,,,,") + lines + b":00FFCA  0003F 1200  0001\r\n")
    assert found == approx([-2.38, -3.67, math.nan, math.nan, 12, 0.01], nan_ok=True)


def test_psxn_10_is_in_radians_and_psxn_11_is_unsettled():
    stream = sentence("PSXN,10,019,5.236e-2,-1.7453E-01,1.2e+0,0,,") + sentence("PSXN,11,019,1e-2,1e-2,0,0,,")
    assert read("PSXN10", stream) == approx([3, -10], abs=0.001)


@pytest.mark.parametrize(("mode", "heading"), [("A", 12.5), ("E", 12.5), ("M", math.nan), ("S", math.nan)])
def test_a_typed_or_simulated_heading_is_no_measurement(mode, heading):
    assert read("THS", sentence(f"HETHS,12.5,{mode}"), ("heading",)) == approx([heading], nan_ok=True)


@pytest.mark.parametrize(
    ("word", "heading_valid", "tilt_valid"),
    [
        ("03000000", True, True),
        ("0B000021", False, True),
        ("0B000007", False, False),
        ("30000102", True, True),  # a navigation unit: bit 1 is "GPS received"
        ("14000000", False, False),
    ],
)
def test_phinf_holds_until_the_next_one(word, heading_valid, tilt_valid):
    values = sentence("HEHDT,12.5,T") + sentence("PHTRO,1.5,M,2.5,T")
    stream = sentence(f"PHINF,{word}") + values + sentence("PHINF,00000000") + values
    assert [not math.isnan(v) for v in read("HDT", stream, ("heading",))] == [heading_valid, True]
    assert [not math.isnan(v) for v in read("PHTRO", stream)] == [tilt_valid] * 2 + [True] * 2


def test_the_mask_editor_scales_a_field_that_is_not_in_degrees():
    line = b":0A2EE0 -0135U-0038  0067\r\n"
    picked = parse_line(line.strip())
    mask = with_field(with_field("", picked, 3, "{-roll}"), picked, 4, "{pitch}")
    assert read(mask, line) == approx([0.38, 0.67])
