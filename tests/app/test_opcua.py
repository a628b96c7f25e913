"""A real client over loopback."""

import asyncio
import csv
import gc
import socket
import time
import zipfile

import pytest
from asyncua import Client, ua
from asyncua.crypto import security_policies
from pytest import approx

from app.access import NotAllowed
from app.opcua import certificate, past, server
from app.usecases import accounts, configuration, online, support
from riser.config import OpcUa
from riser.times import to_datetime
from simulator.faults import Fault
from tests.harness import PASSWORD, active, stored, until, watching

TENSION = "ns=2;s=RIG_1_AXIAL_TENSION"


@pytest.fixture
def serve(admin, operator, free_port):
    with watching(admin) as watch:

        def start():
            configuration.save_sections(
                admin, {"opcua": {"enabled": True, "url": f"opc.tcp://127.0.0.1:{free_port}"}}
            )
            return watch, until(lambda: watch.engine.gateway.serving, 60)

        assert not watch.engine.gateway.serving
        yield start


def client(url, user="watch", password=PASSWORD):
    made = Client(url, timeout=20)
    if user:
        made.set_user(user)
        made.set_password(password)
    return made


async def eventually(node, wanted):
    for _ in range(1000):
        if wanted(value := await node.read_data_value(raise_on_bad_status=False)):
            return value
        await asyncio.sleep(0.01)
    raise AssertionError(value)


class Changes(asyncio.Queue):
    def datachange_notification(self, node, value, data):
        self.put_nowait(value)


def test_tags_states_subscriptions_and_history(admin, serve, tmp_path, monkeypatch):
    watch, url = serve()
    monkeypatch.setattr(past, "MAX_VALUES", 3)
    support.write_io_list(admin, tmp_path / "io.csv")

    async def talk():
        async with client(url) as opc:
            assert await opc.get_namespace_index("urn:rrms") == 2
            node, live = opc.get_node(TENSION), online.live(admin)
            value = await eventually(node, lambda v: v.StatusCode.is_good())
            assert (value.Value.Value, value.SourceTimestamp) == (
                live.risers[1].values["AXIAL_TENSION"],
                to_datetime(live.second),
            )
            for row in csv.DictReader((tmp_path / "io.csv").read_text("utf-8-sig").splitlines()):
                listed = opc.get_node(ua.NodeId(row["tag"], 2))
                assert (await listed.read_data_type_as_variant_type()).name == row["data_type"]
                assert (
                    not row["unit"]
                    or (await (await listed.get_child("0:EngineeringUnits")).read_value()).DisplayName.Text
                    == row["unit"]
                )
            await (await opc.create_subscription(20, changes := Changes())).subscribe_data_change(node)
            await changes.get()
            watch.faults.append(Fault("overload", 1, start_s=-9))
            assert watch.run(1).risers[1].values["AXIAL_TENSION"] == await changes.get()
            await eventually(opc.get_node(f"{TENSION}:HH"), lambda v: v.Value.Value == "unacknowledged")
            watch.faults.append(Fault("silence", 1, "IMU"))
            watch.run(3)
            await eventually(
                opc.get_node("ns=2;s=RIG_1_TOP_ANGLE"),
                lambda v: v.StatusCode.is_bad() and v.Value.Value is None,
            )
            await eventually(
                opc.get_node(ua.NodeId(f"LINK_{admin.station.site[1].imu.link}", 2)),
                lambda v: v.Value.Value is False,
            )
            held = stored(admin)
            first, last = (to_datetime(held.seconds[i]) for i in (0, -1))
            assert [
                v.Value.Value for v in await node.read_raw_history(first, last, return_bounds=False)
            ] == approx(held["AXIAL_TENSION"][:-1])
            assert [
                v.SourceTimestamp.timestamp()
                for v in await node.read_raw_history(last, first, return_bounds=False)
            ] == held.seconds[:0:-1].tolist()
            with pytest.raises(ua.uaerrors.BadUserAccessDenied):
                await node.write_value(1.0)

    asyncio.run(talk())


def test_only_enabled_accounts_get_in(admin, serve):
    _, url = serve()

    async def talk():
        for user, password in ((None, None), ("watch", "wrong"), ("admin", "admin")):
            with pytest.raises(ua.UaError):
                async with client(url, user, password):
                    pass
        async with client(url) as opc:
            accounts.change_account(admin, "watch", enabled=False)
            with pytest.raises(ua.uaerrors.BadUserAccessDenied):
                await eventually(opc.get_node(TENSION), lambda _: False)

    asyncio.run(talk())


def test_beyond_loopback_only_signed_and_encrypted_connections_work(admin, serve, monkeypatch, tmp_path):
    monkeypatch.setattr(OpcUa, "on_loopback", False)  # treated as exposed, while it stays on 127.0.0.1
    _, url = serve()
    own = certificate.identity(tmp_path)

    async def talk():
        assert {e.SecurityMode for e in await client(url).connect_and_get_server_endpoints()} == {
            ua.MessageSecurityMode.SignAndEncrypt
        }
        plain = client(url)
        plain.find_endpoint = lambda endpoints, *_: endpoints[0]  # a client that ignores what is offered
        with pytest.raises(ua.UaError):
            async with plain:
                await plain.get_node(TENSION).read_browse_name()
        secure = client(url)
        secure.application_uri = certificate.APPLICATION_URI
        (tmp_path / "c.der").write_bytes(own.certificate_der)
        (tmp_path / "k.pem").write_bytes(own.key_pem)
        await secure.set_security(
            security_policies.SecurityPolicyBasic256Sha256,
            tmp_path / "c.der",
            tmp_path / "k.pem",
            own.passphrase,
        )
        async with secure:
            assert (
                await eventually(secure.get_node(TENSION), lambda v: v.StatusCode.is_good())
            ).Value.Value > 0

    asyncio.run(talk())


def test_a_common_account_cannot_expose_the_server(session, operator, monkeypatch):
    assert [
        OpcUa(url=f"opc.tcp://{host}:1").on_loopback
        for host in ("localhost", "127.0.0.1", "127.0.0.1.invalid", "0.0.0.0")
    ] == [True, True, False, False]
    monkeypatch.setattr(OpcUa, "on_loopback", False)
    with pytest.raises(NotAllowed, match="other computers"):
        online.start(operator, opcua_url="opc.tcp://127.0.0.1:4841")


def test_a_port_in_use_is_a_limit_and_acquisition_goes_on(admin):
    with socket.create_server(("127.0.0.1", 0)) as taken, watching(admin) as watch:
        configuration.save_sections(
            admin, {"opcua": {"enabled": True, "url": f"opc.tcp://127.0.0.1:{taken.getsockname()[1]}"}}
        )
        until(lambda: "OPCUA:failing" in active(admin), 60)
        watch.run(2)
        assert len(stored(admin)) == 6


def test_clients_that_subscribe_and_drop_500_times_leave_nothing_behind(admin, serve, monkeypatch):
    monkeypatch.setattr(server, "SESSION_TIMEOUT_S", 2.0)
    watch, url = serve()

    async def visit(politely):
        opc = client(url)
        await opc.connect()
        await (await opc.create_subscription(50, Changes())).subscribe_data_change(opc.get_node(TENSION))
        if not politely:
            opc.uaclient.protocol.transport.abort()
        await opc.disconnect()

    def left():
        gc.collect()
        return sum(
            type(item).__name__ in ("InternalSession", "InternalSubscription", "UaProcessor")
            for item in gc.get_objects()
        )

    async def crowd(visits):
        for _ in range(visits // 10):
            await asyncio.gather(*(visit(politely=i % 2) for i in range(10)))

    counts, baseline = [], left()
    for visits in (100, 400):
        asyncio.run(crowd(visits))
        watch.run(1)
        until(lambda: left() <= baseline + 3, 60)
        counts.append(len(gc.get_objects()))

    def grown():
        time.sleep(0.2)
        gc.collect()
        return len(gc.get_objects()) - counts[0]

    until(lambda: grown() < 2000, 60)  # asyncua lets go of its finished tasks only every 10 s
    assert len(stored(admin)) == 6


def test_the_key_is_encrypted_with_a_passphrase_from_the_keyring_and_support_bundles_hold_no_secret(
    session, a_keyring, tmp_path
):
    first = certificate.identity(session.station.folder)
    assert first.kept and first == certificate.identity(session.station.folder)
    assert b"ENCRYPTED PRIVATE KEY" in first.key_pem and list(a_keyring.entries.values()) == [
        first.passphrase.decode()
    ]
    support.write_bundle(session, tmp_path / "bundle.zip")
    with zipfile.ZipFile(tmp_path / "bundle.zip") as bundle:
        text = b"".join(map(bundle.read, bundle.namelist()))
    assert b"PO-01" in text and not any(
        secret in text for secret in (b"argon2", b"PRIVATE KEY", first.passphrase, PASSWORD.encode())
    )


def test_a_retired_risers_limits_are_not_offered_as_normal(session, tmp_path):
    def listed():
        support.write_io_list(session, tmp_path / "io.csv")
        return (tmp_path / "io.csv").read_text(encoding="utf-8-sig")

    assert "RIG_1_AXIAL_TENSION:HH" in listed() and "RIG_1_IMU:timeout" in listed()
    configuration.set_retired(session, 1, True)
    assert "RIG_1_" not in listed()
