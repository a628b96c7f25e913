from contextlib import closing

import pytest

from riser.errors import Refusal
from riser.sources import Source
from simulator import replay
from simulator.faults import Fault, parse_fault
from simulator.ports import open_port
from simulator.simulation import demo_site


@pytest.mark.parametrize("encoding", ["ascii", "utf-16"])
def test_a_replay_keeps_the_logs_own_pace(tmp_path, encoding):
    (path := tmp_path / "log").write_text(
        "2014-08-01T00:00:00.5Z $HEHDT,1,T\n2014-08-01T00:00:03Z $HEHDT,2,T\n", encoding
    )
    assert list(replay.schedule({path: "port"})) == [
        (0, "port", b"$HEHDT,1,T\r\n"),
        (2.5, "port", b"$HEHDT,2,T\r\n"),
    ]
    with closing(open_port(Source("tcp", "127.0.0.1", 0))) as port:
        assert [replay.play(replay.schedule({path: port}), speed, 0.1) for speed in (1, 100)] == [1, 2]


def test_faults_are_parsed_or_refused():
    assert parse_fault("silence:1:imu@20+10", demo_site()) == Fault("silence", 1, "IMU", 20, 10)
    with pytest.raises(Refusal, match="must be one of: L1"):
        parse_fault("fibre-break:1:imu", demo_site())
