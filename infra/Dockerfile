# From the repository's root: docker build -f infra/Dockerfile -t exercisebot .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json .editorconfig Directory.Build.props Directory.Packages.props ./
COPY examples examples
COPY manifests manifests
COPY src src
RUN dotnet publish src/ExerciseBot.Host --output /app -p:RestoreLockedMode=true && mkdir /data

FROM mcr.microsoft.com/dotnet/aspnet:10.0
WORKDIR /app
COPY --from=build /app .
COPY --from=build --chown=1654:1654 --chmod=700 /data /data
ENV DataFolder=/data \
    ASPNETCORE_HTTP_PORTS=8080 \
    Logging__Console__FormatterName=json \
    PATH="/app:$PATH"
# The image's own user, app. By number, so that an orchestrator can tell that it is not root.
USER 1654:1654
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["exercisebot"]
CMD ["serve"]
