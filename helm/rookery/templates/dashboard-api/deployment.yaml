{{- /* It calls models for rehearsals and searches, and says which providers have a key. */ -}}
{{ include "rookery.deployment" (dict "root" . "name" "dashboard-api" "providerKeys" true) }}
