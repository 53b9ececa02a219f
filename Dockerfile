# docker build -t ttsprosody --build-arg VOICES="us1 de7" .
# docker run --rm ttsprosody say "Hello." -o - > hello.wav
#
# The image holds the bundled voices, and any classic ones that you name. Each has its own licence, which
# the build prints: read it before you pass the image on. With VOICES=us-slt, it holds only free ones.
FROM debian:bookworm-slim

RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates espeak-ng python3-venv \
    && rm -rf /var/lib/apt/lists/*

COPY . /tmp/source
RUN python3 -m venv /opt/ttsprosody \
    && /opt/ttsprosody/bin/pip install --no-cache-dir "/tmp/source[all]" \
    && rm -r /tmp/source \
    && useradd --create-home speaker
ENV PATH=/opt/ttsprosody/bin:$PATH

USER speaker
WORKDIR /home/speaker
ARG VOICES="us1 en1"
# Speaking once compiles the dictionary, which every container would otherwise do anew.
RUN ttsprosody voices install $VOICES \
    && ttsprosody say --voice "${VOICES%% *}" "Ready." -o - > /dev/null

ENTRYPOINT ["ttsprosody"]
CMD ["--help"]
