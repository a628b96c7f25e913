"""History reads, by the rules of OPC 10000-11 and 10000-13, from a server that is not acquiring."""

import asyncio
import ipaddress
import math

import numpy as np
import pytest
from asyncua import ua
from cryptography import x509
from pytest import approx

from app.opcua import certificate, past
from app.usecases import configuration, online
from app.usecases.history import store_raw
from riser.samples import Block
from riser.times import to_datetime
from tests.app.test_opcua import Changes, client
from tests.harness import T0, active, until, watching

ROLL, HEADING = ua.NodeId("RIG_1_IMU_ROLL", 2), ua.NodeId("RIG_1_GYRO_HEADING", 2)
NO_BOUND = "BadBoundNotFound"


@pytest.fixture
def talk(session, operator, free_port, monkeypatch):
    """Runs a coroutine function against rolls of 0, 2, 3, 5 and 6 deg at those seconds; 8 has none."""
    monkeypatch.setattr(past, "MAX_VALUES", 3)
    seconds = np.array([0, 2, 3, 5, 6, 8])
    columns = {
        "IMU_ROLL": np.array([0, 2, 3, 5, 6, math.nan]),
        "GYRO_HEADING": np.array([350.0, 354, 4, 8, 356, 359]),
    }
    store_raw(session, 1, Block(T0 + seconds, columns))
    with online.serve_history(operator, f"opc.tcp://127.0.0.1:{free_port}") as gateway:
        url = until(lambda: gateway.serving, 60)

        async def connected(work):
            async with client(url) as opc:
                await work(opc)

        yield lambda work: asyncio.run(connected(work))


def at(second):
    return ua.get_win_epoch() if second is None else to_datetime(T0 + second)


async def ask(opc, details, node=ROLL, point=None):
    wanted = ua.HistoryReadValueId(NodeId=node, ContinuationPoint=point)
    request = ua.HistoryReadParameters(
        HistoryReadDetails=details, ReleaseContinuationPoints=False, NodesToRead=[wanted]
    )
    return (await opc.uaclient.history_read(request))[0]


async def pages(opc, details, node=ROLL):
    results = [await ask(opc, details, node)]
    while results[-1].ContinuationPoint:
        results.append(await ask(opc, details, node, results[-1].ContinuationPoint))
    return [result.HistoryData.DataValues for result in results]


def raw(start, end, most=0, bounds=False):
    return ua.ReadRawModifiedDetails(False, at(start), at(end), most, bounds)


def processed(name, start, end, step_s):
    aggregate = ua.NodeId(getattr(ua.ObjectIds, f"AggregateFunction_{name}"))
    return ua.ReadProcessedDetails(at(start), at(end), 1000 * step_s, [aggregate])


def shown(value):
    return value.StatusCode.name if value.Value.Value is None else value.Value.Value


def test_raw_reads_in_pages_with_and_without_bounds(talk):
    cases = [
        (raw(0, 5), [[0, 2, 3]]),
        (raw(0, 5, bounds=True), [[0, 2, 3], [5]]),
        (raw(1, 4, bounds=True), [[0, 2, 3], [5]]),
        (raw(4, 1, bounds=True), [[5, 3, 2], [0]]),
        (raw(-1, 1, bounds=True), [[NO_BOUND, 0, 2]]),
        (raw(7, 20, bounds=True), [[6, "BadNoCommunication", NO_BOUND]]),
        (raw(1, 4, 1, bounds=True), [[0], [2], [3], [5]]),
        (raw(2, 2), [[2]]),
        (raw(1, 1, bounds=True), [[0, 2]]),
        (raw(None, 6, 2), [[6, 5], [3, 2], [0]]),
        (raw(6, -1, 2), [[6, 5], [3, 2], [0]]),
    ]

    async def work(opc):
        for details, expected in cases:
            assert [[shown(value) for value in page] for page in await pages(opc, details)] == expected, (
                details
            )

    talk(work)


def test_aggregates(talk):
    cases = [
        (processed("Minimum", 0, 8, 4), [0, 5]),
        (processed("Maximum", 0, 10, 2), [0, 3, 5, 6, "BadNoData"]),
        (processed("Average", 0, 7, 0), [3.2]),
        (processed("Average", 6, 0, 3), [5.5, 2.5]),
        (processed("Count", 0, 12, 4), [3, 2, 0]),
    ]

    async def work(opc):
        for details, expected in cases:
            assert [shown(value) for page in await pages(opc, details) for value in page] == expected, details
        ((whole, gappy),) = await pages(opc, processed("Average", 0, 9, 5))
        assert (whole.StatusCode.value, gappy.StatusCode.value) == (0x401, 0x40A4_0405)
        assert gappy.SourceTimestamp == at(5)
        ((north,),) = await pages(opc, processed("Average", 2, 4, 0), HEADING)
        assert shown(north) == approx(359)

    talk(work)


def test_what_cannot_be_served_has_its_own_status(talk):
    async def work(opc):
        other_nodes = (await ask(opc, raw(0, 9), HEADING)).ContinuationPoint
        for expected, *request in (
            ("BadNodeIdUnknown", raw(0, 5), ua.NodeId("RIG_9_IMU_ROLL", 2)),
            ("BadHistoryOperationUnsupported", raw(0, 5), ua.NodeId("TIME_SOURCE", 2)),
            ("BadContinuationPointInvalid", raw(0, 9), ROLL, other_nodes),
            ("BadAggregateNotSupported", processed("Range", 0, 5, 1)),
            ("GoodNoData", raw(100, 200)),
        ):
            assert (await ask(opc, *request)).StatusCode.name == expected
        live = await opc.get_node(ROLL).read_data_value(raise_on_bad_status=False)
        assert live.StatusCode.name == "BadNotConnected"

        subscription = await opc.create_subscription(50, Changes())
        for number, refusal in (
            (subscription.subscription_id, ua.uaerrors.BadMessageNotAvailable),
            (999_999, ua.uaerrors.BadSubscriptionIdInvalid),
        ):
            request = ua.RepublishRequest()
            request.Parameters = ua.RepublishParameters(number, 77)
            with pytest.raises(refusal):
                await opc.uaclient.protocol.send_request(request)

    talk(work)


def test_a_standby_gives_its_port_to_acquisition_and_takes_it_back(admin, free_port):
    opcua = {"opcua": {"enabled": True, "url": f"opc.tcp://127.0.0.1:{free_port}"}}
    with online.serve_history(admin, opcua["opcua"]["url"]) as standby:
        until(lambda: standby.serving, 60)
        with watching(admin) as watch:
            configuration.save_sections(admin, opcua)
            until(lambda: watch.engine.gateway.serving, 60)
            assert not standby.serving and not active(admin)
        until(lambda: standby.serving, 60)


def test_the_certificate_names_the_host_and_lasts_while_it_does(tmp_path, a_keyring, monkeypatch):
    def addresses(identity):
        extensions = x509.load_der_x509_certificate(identity.certificate_der).extensions
        return set(
            extensions.get_extension_for_class(x509.SubjectAlternativeName).value.get_values_for_type(
                x509.IPAddress
            )
        )

    monkeypatch.setattr(certificate, "host_addresses", lambda: ["127.0.0.2"])
    first = certificate.identity(tmp_path, "127.0.0.1")
    assert addresses(first) == {ipaddress.ip_address(f"127.0.0.{n}") for n in (1, 2)}
    assert first == certificate.identity(tmp_path, "127.0.0.2") == certificate.identity(tmp_path, "0.0.0.0")
    assert ipaddress.ip_address("127.0.0.3") in addresses(certificate.identity(tmp_path, "127.0.0.3"))
