<?xml version="1.0" encoding="UTF-8"?>
<!-- Tells a hosting server to look for beans in this jar. -->
<beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated"/>
