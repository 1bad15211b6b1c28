# Builds from a checkout, or from the unpacked release archive, which has app/ already.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    if [ ! -d app ]; then \
      ./mvnw -B -ntp -Dmaven.test.skip -Darchive.skip -pl backend/app -am package \
      && mv backend/app/target/quarkus-app app && cp .mvn/java.sh app/; \
    fi \
    && chmod -R a+rX app forktrail deploy/image

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 forktrail \
    && useradd --uid 10001 --gid 10001 --home-dir /data --no-create-home forktrail \
    && install -d -o forktrail -g forktrail /data \
    && ln -s /opt/forktrail/forktrail /usr/local/bin/forktrail
COPY --from=build /src/app /opt/forktrail/app
COPY --from=build /src/forktrail /opt/forktrail/forktrail
COPY --from=build /src/deploy/image/health-check /opt/forktrail/health-check
ENV JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=3m CMD ["/opt/forktrail/health-check"]
ENTRYPOINT ["/opt/forktrail/forktrail"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8080", "--data", "/data"]
