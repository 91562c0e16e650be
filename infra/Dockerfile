# One image for the web service and the workers. From the top of the repository: docker build -f infra/Dockerfile -t seismicworker .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/SeismicWorker.Cli -c Release -o /app -p:RunAnalyzers=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# For the health checks: a worker answers only on its own loopback.
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
COPY --from=build /app /app

# The base image's own port setting is cleared, since SEISMIC_LISTEN decides.
ENV SEISMIC_LISTEN=http://0.0.0.0:8080 SEISMIC_HEALTH_PORT=8081 ASPNETCORE_HTTP_PORTS= PATH=/app:$PATH
EXPOSE 8080

# The base image's unprivileged user, by number, so that Kubernetes can tell that it is not root.
USER 1654
ENTRYPOINT ["seismic"]
CMD ["serve"]
