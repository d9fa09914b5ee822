{{- /* It calls models for rehearsals and searches, and says which providers have a key. */ -}}
{{ include "rookery.deployment" (dict "root" . "name" "gateway" "providerKeys" true "botTokens" true) }}
