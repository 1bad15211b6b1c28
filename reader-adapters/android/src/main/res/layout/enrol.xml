<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
  <LinearLayout style="@style/Column">
    <TextView style="@style/Title" android:text="@string/enrol_title" />
    <TextView style="@style/Text" android:text="@string/enrol_help" />
    <TextView android:id="@+id/message" style="@style/Panel" android:accessibilityLiveRegion="polite" android:visibility="gone" />
    <Button android:id="@+id/scan" style="@style/Action" android:text="@string/enrol_scan" />
    <EditText android:id="@+id/link" style="@style/Text" android:hint="@string/enrol_paste"
        android:importantForAutofill="no" android:inputType="textUri" android:minHeight="64dp" />
    <Button android:id="@+id/use_link" style="@style/Action.Quiet" android:text="@string/enrol_use_link" />
  </LinearLayout>
</ScrollView>
