<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page">
  <LinearLayout style="@style/Column">
    <TextView style="@style/Title" android:text="@string/setup_title" />
    <TextView android:id="@+id/message" style="@style/Text" />
    <LinearLayout android:id="@+id/requirements" style="@style/Column" />
    <Button android:id="@+id/back" style="@style/Action.Quiet" android:text="@string/setup_done" />
    <Button android:id="@+id/survey" style="@style/Action.Quiet" android:text="@string/survey_title" />
    <Button android:id="@+id/pause" style="@style/Action.Quiet" />
    <Button android:id="@+id/enrol" style="@style/Action.Quiet" android:text="@string/setup_enrol" />
  </LinearLayout>
</ScrollView>
