{{- with .Values.ingress -}}
{{- if .enabled -}}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "rookery.metadata" (list $ "ingress") | nindent 2 }}
  {{- with .annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- if .tls.enabled }}
  tls:
    - hosts: [{{ quote .host }}]
      secretName: {{ .tls.secretName | default (include "rookery.name" (list $ "tls")) | quote }}
  {{- end }}
  rules:
    - host: {{ quote .host }}
      http:
        paths:
          {{- range $path, $service := dict "/api" "gateway" "/ws" "gateway" "/mcp" "gateway" "/v1" "gateway" "/hooks" "gateway" "/" "dashboard-api" }}
          - path: {{ $path }}
            pathType: Prefix
            backend:
              service:
                name: {{ include "rookery.name" (list $ $service) }}
                port: { name: http }
          {{- end }}
{{- end -}}
{{- end }}
