<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="dev.forktrail.android" android:versionCode="1" android:versionName="1.0.0">

  <uses-sdk android:minSdkVersion="28" android:targetSdkVersion="34" />

  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.ACCESS_WIFI_STATE" />
  <uses-permission android:name="android.permission.CHANGE_WIFI_STATE" />
  <uses-permission android:name="android.permission.NEARBY_WIFI_DEVICES" />
  <uses-permission android:name="android.permission.ACCESS_COARSE_LOCATION" />
  <uses-permission android:name="android.permission.ACCESS_FINE_LOCATION" />
  <uses-permission android:name="android.permission.ACCESS_BACKGROUND_LOCATION" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE" />
  <uses-permission android:name="android.permission.FOREGROUND_SERVICE_LOCATION" />
  <uses-permission android:name="android.permission.POST_NOTIFICATIONS" />
  <uses-permission android:name="android.permission.RECEIVE_BOOT_COMPLETED" />
  <uses-permission android:name="android.permission.REQUEST_IGNORE_BATTERY_OPTIMIZATIONS" />
  <uses-permission android:name="android.permission.WAKE_LOCK" />
  <uses-permission android:name="android.permission.CAMERA" />

  <uses-feature android:name="android.hardware.wifi" />
  <uses-feature android:name="android.hardware.wifi.rtt" android:required="false" />
  <uses-feature android:name="android.hardware.camera" android:required="false" />
  <uses-feature android:name="android.hardware.camera.autofocus" android:required="false" />

  <!-- No backup: a restored token would make two phones one forklift. -->
  <application android:label="@string/app_name" android:icon="@drawable/launcher" android:theme="@style/Forktrail"
      android:allowBackup="false" android:networkSecurityConfig="@xml/network_security">

    <!-- A paired barcode scanner counts as a keyboard, and must not restart the screen when it connects. -->
    <activity android:name=".DriverActivity" android:exported="true" android:launchMode="singleTop"
        android:configChanges="keyboard|keyboardHidden|navigation">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>

    <activity android:name=".EnrolActivity" android:exported="true" android:windowSoftInputMode="stateHidden|adjustResize"
        android:configChanges="orientation|screenSize|screenLayout|keyboard|keyboardHidden|navigation">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="forktrail" android:host="enrol" />
      </intent-filter>
    </activity>

    <activity android:name=".SetupActivity" android:exported="false" />
    <activity android:name=".SurveyActivity" android:exported="false"
        android:windowSoftInputMode="stateHidden|adjustResize"
        android:configChanges="orientation|screenSize|screenLayout|keyboard|keyboardHidden|navigation" />
    <activity android:name=".ScanActivity" android:exported="false" android:screenOrientation="locked" />

    <service android:name=".TrackingService" android:exported="false" android:foregroundServiceType="location" />

    <receiver android:name=".BootReceiver" android:exported="false">
      <intent-filter>
        <action android:name="android.intent.action.BOOT_COMPLETED" />
        <action android:name="android.intent.action.MY_PACKAGE_REPLACED" />
      </intent-filter>
    </receiver>
  </application>
</manifest>
