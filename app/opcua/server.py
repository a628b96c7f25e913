"""One run of the server, on one address."""

import asyncio
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from typing import Any
from urllib.parse import urlsplit

from asyncua import Server, ua
from asyncua.crypto import security_policies

from app.opcua import certificate, past, points
from app.opcua.guards import Accounts, ReadOnly
from app.opcua.history_service import AGGREGATES, HistoryService
from app.opcua.past import Past, data_value
from app.opcua.points import Point, Value
from app.station import Station
from riser.config import OpcUa
from riser.times import to_datetime

STALE_S = 3
SESSION_TIMEOUT_S = 60.0  # how long a dropped client's subscriptions are kept for it
_SECURE = ("Basic256Sha256", "Aes128Sha256RsaOaep", "Aes256Sha256RsaPss")
# UNECE Recommendation 20 codes. Microstrain has none.
_UNECE = {
    "deg": "DD",
    "nm": "C45",
    "°C": "CEL",
    "MPa": "MPA",
    "kN": "B47",
    "kN·m": "B48",
    "V": "VLT",
    "A": "AMP",
}


async def serve(
    station: Station, settings: OpcUa, started: Callable[[bool], None], wanted: Callable[[], bool]
) -> None:
    """Run while `wanted`. `started` is told whether the certificate could be kept."""
    identity = certificate.identity(station.folder, urlsplit(settings.url).hostname or "")
    server = await _server(station, settings, identity)
    space = _Space(server, await server.register_namespace(points.NAMESPACE))
    await space.shape(station)
    await _offer_history(server, station, space)
    async with server:
        if not settings.on_loopback:
            # asyncua opens an unsecured channel for discovery even where none is offered. Let it do no more.
            none = security_policies.SecurityPolicyNone, ua.MessageSecurityMode.None_
            server._policies.append(
                security_policies.SecurityPolicyFactory(*none, permission_ruleset=ReadOnly(allowed=False))
            )
        started(identity.kept)
        while wanted():
            await space.shape(station)
            await space.publish(station)
            await asyncio.sleep(0.1)


async def _server(station: Station, settings: OpcUa, identity: certificate.Identity) -> Any:
    server = Server(user_manager=Accounts(station, secure_only=not settings.on_loopback))
    await server.init()
    await server.set_application_uri(certificate.APPLICATION_URI)
    await server.set_build_info(
        points.NAMESPACE, "RRMS", "RRMS", version("rrms"), "0", to_datetime(station.now())
    )
    server.set_server_name("RRMS")
    server.set_endpoint(settings.url)
    await server.load_certificate(identity.certificate_der, "der")
    await server.load_private_key(identity.key_pem, identity.passphrase, "pem")
    policies = [f"{name}_SignAndEncrypt" for name in _SECURE]
    if settings.on_loopback:
        policies.append("NoSecurity")
    server.set_security_policy([getattr(ua.SecurityPolicyType, name) for name in policies], ReadOnly())
    server.set_identity_tokens([ua.UserNameIdentityToken])
    subscriptions = server.iserver.subscription_service
    subscriptions.republish = partial(_republish, subscriptions)
    server.iserver.max_session_timeout_ms = 1000 * SESSION_TIMEOUT_S
    server.iserver.max_unacked_messages_per_subscription = 100
    return server


def _republish(service: Any, request: Any) -> Any:
    """A client asks for each next message until one is refused (OPC 10000-4), and asyncua never refuses."""
    subscription = service.subscriptions.get(request.SubscriptionId)
    if subscription is None:
        raise ua.uaerrors.BadSubscriptionIdInvalid
    kept = subscription._not_acknowledged_results.get(request.RetransmitSequenceNumber)
    if kept is None:
        raise ua.uaerrors.BadMessageNotAvailable
    return kept.NotificationMessage


async def _offer_history(server: Any, station: Station, space: "_Space") -> None:
    source = Past(station)
    manager = server.iserver.history_manager
    ids = ua.ObjectIds
    manager.set_storage(source)
    manager.read_history = HistoryService(source, server.iserver.aspace, space.historized).read_history
    for capability, value in (
        (ids.HistoryServerCapabilities_AccessHistoryDataCapability, ua.Variant(Value=True)),
        (
            ids.HistoryServerCapabilities_MaxReturnDataValues,
            ua.Variant(past.MAX_VALUES, ua.VariantType.UInt32),
        ),
    ):
        await server.write_attribute_value(ua.NodeId(capability), ua.DataValue(value))
    for folder in (
        ids.HistoryServerCapabilities_AggregateFunctions,
        ids.Server_ServerCapabilities_AggregateFunctions,
    ):
        for aggregate in AGGREGATES:
            await server.get_node(folder).add_reference(aggregate, ids.Organizes)


class _Space:
    """The address space, kept in step with the configuration and the live values."""

    def __init__(self, server: Any, namespace: int) -> None:
        self._server = server
        self._namespace = namespace
        self._version: int | None = None
        self._points: dict[str, Point] = {}
        self._resting: dict[str, str] = {}
        self._folders: dict[str, Any] = {}
        self._written: dict[str, tuple[Value, float | None]] = {}
        self._shown: object = None
        self.historized: set[Any] = set()  # NodeIds

    async def shape(self, station: Station) -> None:
        """A point that leaves the configuration stays, with a bad status."""
        if self._version != station.version:
            self._version = station.version
            self._resting = points.resting_words(station.site)
            for point in points.points_of(station.site):
                if point.name not in self._points:
                    await self._add(point)

    async def publish(self, station: Station) -> None:
        online = station.acquisition
        live = online.live if online and station.clock.monotonic() - online.live.closed_s < STALE_S else None
        second = live.second if live else None
        limits = station.limits
        shown = (second, limits, self._version)
        if shown == self._shown:
            return
        self._shown = shown
        values = points.live_values(live) if live and second else {}
        values |= points.limit_values(self._resting, limits)
        for name, point in self._points.items():
            value = values.get(name, (None, "BadNotConnected"))
            # A measurement is new each second; a state only when it changes.
            entry = (value, second if point.kind == "Double" else None)
            if self._written.get(name) != entry:
                self._written[name] = entry
                node = ua.NodeId(name, self._namespace)
                await self._server.write_attribute_value(
                    node, data_value(value, point.kind, second or station.now())
                )

    async def _add(self, point: Point) -> None:
        def named(name: str) -> tuple[Any, Any]:
            return ua.NodeId(name, self._namespace), ua.QualifiedName(name, self._namespace)

        if point.folder not in self._folders:
            self._folders[point.folder] = await self._server.nodes.objects.add_folder(*named(point.folder))
        kind = getattr(ua.VariantType, point.kind)
        node = await self._folders[point.folder].add_variable(
            *named(point.name), ua.get_default_value(kind), kind
        )
        await self._server.write_attribute_value(
            node.nodeid, data_value((None, "BadWaitingForInitialData"), point.kind, None)
        )
        await node.write_attribute(
            ua.AttributeIds.Description, ua.DataValue(ua.LocalizedText(point.description))
        )
        if point.unit:
            code = _UNECE.get(point.unit)
            unit = ua.EUInformation(
                "http://www.opcfoundation.org/UA/units/un/cefact",
                int.from_bytes(code.encode()) if code else -1,
                ua.LocalizedText(point.unit),
                ua.LocalizedText(point.unit),
            )
            await node.add_property(
                named(f"{point.name}.EngineeringUnits")[0], ua.QualifiedName("EngineeringUnits"), unit
            )
            self.historized.add(node.nodeid)
            await node.write_attribute(ua.AttributeIds.Historizing, ua.DataValue(ua.Variant(Value=True)))
            for level in (ua.AttributeIds.AccessLevel, ua.AttributeIds.UserAccessLevel):
                await node.set_attr_bit(level, ua.AccessLevel.HistoryRead)
        self._points[point.name] = point
