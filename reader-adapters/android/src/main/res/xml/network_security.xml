<?xml version="1.0" encoding="utf-8"?>
<!-- Plain HTTP needs the user's consent at enrolment. A site's authority may also come from device management. -->
<network-security-config>
  <base-config cleartextTrafficPermitted="true">
    <trust-anchors>
      <certificates src="system" />
      <certificates src="user" />
    </trust-anchors>
  </base-config>
</network-security-config>
