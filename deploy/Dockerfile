# Build from the project's root: docker build --file deploy/Dockerfile --tag flexground .

FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/flexground && /opt/flexground/bin/pip install --no-cache-dir /source

FROM python:3.11-slim-bookworm
COPY --from=build /opt/flexground /opt/flexground
RUN useradd --system --user-group --uid 850 flexground \
    && install --directory --owner flexground --group flexground /var/lib/flexground
ENV PATH=/opt/flexground/bin:$PATH MPLCONFIGDIR=/tmp/matplotlib PYTHONUNBUFFERED=1
USER flexground
HEALTHCHECK --interval=10s --start-period=30s \
    CMD ["python", "-c", "import urllib.request as web; web.urlopen('http://127.0.0.1:8061/healthz', timeout=5)"]
ENTRYPOINT ["ied"]
CMD ["demo", "--hold", "inf", "--listen", "0.0.0.0", "--mms-port", "10102", "--web-port", "8061"]
