FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json .editorconfig Directory.*.props ./
COPY src src
COPY samples samples
COPY docs docs
COPY migrations migrations
RUN dotnet publish src/Crc.Portal --configuration Release --output /app -p:RestoreLockedMode=true -p:Precompile=true

# Not the Alpine or chiselled image: those lack ICU, without which only English is offered.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
# curl is for the health check. Npgsql looks for the Kerberos library on every new connection.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl libgssapi-krb5-2 \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner "$APP_UID" --mode 700 /data /keys \
    && printf '#!/bin/sh\nexec dotnet /app/Crc.Portal.dll "$@"\n' >/usr/local/bin/crc \
    && chmod 755 /usr/local/bin/crc
COPY --from=build /app /app
USER $APP_UID
ENV CRC_DATA=/data CRC_KEYS=/keys
VOLUME ["/data", "/keys"]
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=60s CMD ["curl", "--fail", "--silent", "http://127.0.0.1:8080/healthz"]
ENTRYPOINT ["crc"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
