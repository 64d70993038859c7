"""The page's routes. Each only reads."""

from collections.abc import Hashable
from urllib.parse import urlsplit

import structlog
from flask import Flask, Response, abort, jsonify, request, send_file
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4, CollectorRegistry, generate_latest
from werkzeug.exceptions import ServiceUnavailable

from ied.web.freshness import health
from ied.web.metrics import DeviceCollector
from ied.web.panels import Panels
from ied.web.resonance import Resonance
from ied.web.source import Source, StoredEvent
from ied.web.studio import BusyError, DrawingError, Job, ReportJob, Studio

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}
_LARGEST_NUMBER = 2**62  # well within what the journal can look up
_NEIGHBOURS = 20
_EVENT = f"/events/<int(max={_LARGEST_NUMBER}):number>"


class Routes:
    def __init__(self, source: Source, studio: Studio) -> None:
        self._source = source
        self._studio = studio
        self._panels = Panels(source)
        self._metrics = CollectorRegistry()
        self._metrics.register(DeviceCollector(source))

    def application(self, local_names: frozenset[str] | None) -> Flask:
        """With `local_names`, a request that names another host is refused."""
        app = Flask("ied.web")
        app.get("/")(self._panels.page)
        app.get("/live")(self._live)
        app.get("/metrics")(self._prometheus)
        app.get("/healthz")(self._health)
        app.get("/functions/<int:index>/resonance.svg")(self._resonance)
        app.get("/events")(self._events)
        app.get(f"{_EVENT}/report")(self._report)
        app.get(f"{_EVENT}/files/<name>")(self._file)

        @app.before_request
        def refuse_other_names() -> None:
            # Else a web site could point its own name at loopback, and read the page through a local browser.
            if local_names is not None and urlsplit(f"//{request.host}").hostname not in local_names:
                abort(400, "This page is served on loopback: open it as localhost.")

        @app.after_request
        def add_headers(response: Response) -> Response:
            response.headers.update(_HEADERS)
            return response

        return app

    def _live(self) -> Response:
        return Response(self._panels.live(), mimetype="application/json")

    def _prometheus(self) -> Response:
        return Response(generate_latest(self._metrics), content_type=CONTENT_TYPE_PLAIN_0_0_4)

    def _health(self) -> tuple[Response, int]:
        level, problems = health(self._source.state())
        return jsonify(health=level, problems=problems), 503 if level == "alarm" else 200

    def _resonance(self, index: int) -> Response:
        functions = self._source.spec.functions
        if index >= len(functions):
            abort(404)
        resonance = Resonance.surveyed(self._source.state().functions[functions[index].name].outputs)
        if resonance is None:
            abort(404, "The network has not been surveyed.")
        return Response(self._drawn(resonance, resonance), mimetype="image/svg+xml")

    def _events(self) -> str:
        before = request.args.get("before", type=int)
        if "before" in request.args and (before is None or not 0 <= before <= _LARGEST_NUMBER):
            abort(400, "`before` must be an event's number.")
        return self._panels.event_list(before)

    def _report(self, number: int) -> Response:
        stored = self._stored(number)
        neighbours = tuple(self._source.events(2 * _NEIGHBOURS, number + _NEIGHBOURS))
        key = (
            number,
            stored.event.sample,
            stored.event.closed,
            tuple(stored.record),
            tuple(each.number for each in neighbours),
        )
        job = ReportJob(self._source.name, self._source.spec, stored, neighbours)
        return Response(self._drawn(key, job), mimetype="text/html")

    def _file(self, number: int, name: str) -> Response:
        files = {path.name: path for path in self._stored(number).record}
        try:
            return send_file(files[name], mimetype="application/octet-stream", as_attachment=True)
        except (KeyError, FileNotFoundError):
            abort(404, "This event has no such file. Old records make room for new ones.")

    def _stored(self, number: int) -> StoredEvent:
        return self._source.event(number) or abort(404, "The journal holds no such event.")

    def _drawn(self, key: Hashable, job: Job) -> bytes:
        try:
            return self._studio.drawn(key, job)
        except BusyError:
            raise ServiceUnavailable("Other reports are being drawn. Try again shortly.", retry_after=5) from None
        except DrawingError as error:
            structlog.get_logger().error("drawing failed", path=request.path, cause=str(error))
            abort(500, "This could not be drawn. The device's log says why.")
