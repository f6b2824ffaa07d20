<?xml version="1.0" encoding="UTF-8"?>
<payara-web-app>
  <!-- The WAR's libraries come before the server's own, older copies. -->
  <class-loader delegate="false"/>
</payara-web-app>
