# Untried: no container engine was at hand. docs/deployment.md says what was tested instead.
FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 postgresql-client \
    && rm -rf /var/lib/apt/lists/*

COPY . /src
RUN pip install --no-cache-dir --constraint /src/constraints.txt /src \
    && useradd --create-home accm \
    && install --directory --owner accm --mode 700 /data

USER accm
WORKDIR /data
ENV ACCM_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["accm", "serve", "--host", "0.0.0.0"]
