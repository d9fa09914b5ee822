# From the repository's root: docker build -f deploy/Dockerfile -t rookery .
ARG NODE_IMAGE=node:24-bookworm-slim

FROM ${NODE_IMAGE} AS build
# pnpm checks the registry's certificate against the system's list.
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates
WORKDIR /app
COPY . .
RUN sh scripts/run.sh build true
# The bundle holds the workspace's own packages, so only the root's dependencies remain.
RUN rm -rf node_modules \
  && CI=true .toolchain/node_modules/.bin/pnpm install --prod --frozen-lockfile --filter rookery
# A checkout made under a strict umask would be unreadable for the image's user.
RUN chmod -R a+rX package.json LICENSE bin deploy prisma souls templates dist

FROM ${NODE_IMAGE}
# What agents' commands find in their sandbox, besides Node.js and Debian's base.
ARG AGENT_PACKAGES="curl git python3"
# Without setuid programs, nothing leads from the user to root, even in a privileged container.
RUN apt-get update \
  && apt-get install -y --no-install-recommends bubblewrap ca-certificates tini ${AGENT_PACKAGES} \
  && rm -rf /var/lib/apt/lists/* \
  && find / -xdev -type f -perm /6000 -exec chmod a-s {} + \
  && install -d -o 1000 -g 1000 /var/lib/rookery \
  && ln -s /app/deploy/rookery.mjs /usr/local/bin/rookery
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/bin bin
COPY --from=build /app/deploy/rookery.mjs deploy/
COPY --from=build /app/docs docs
COPY --from=build /app/prisma prisma
COPY --from=build /app/souls souls
COPY --from=build /app/templates templates
COPY --from=build /app/dist dist

ENV NODE_ENV=production ROOKERY_HOME=/var/lib/rookery ROOKERY_HOST=0.0.0.0
# A number, because Kubernetes cannot tell from a name that the user is not root.
USER 1000:1000
EXPOSE 3000
# tini reaps the processes that commands leave behind.
ENTRYPOINT ["tini", "--", "rookery"]
CMD ["start", "--no-chat"]
