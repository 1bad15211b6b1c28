<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Page" android:keepScreenOn="true">
  <LinearLayout style="@style/Column">
    <TextView style="@style/Title" android:text="@string/survey_title" />
    <include layout="@layout/status" />
    <TextView android:id="@+id/message" style="@style/Panel" android:text="@string/survey_help" />
    <AutoCompleteTextView android:id="@+id/point" style="@style/Title" android:completionThreshold="1"
        android:hint="@string/survey_point" android:importantForAutofill="no" android:inputType="textNoSuggestions"
        android:minHeight="64dp" />
    <Button android:id="@+id/standing" style="@style/Action" android:text="@string/survey_standing" />
    <Button android:id="@+id/leaving" style="@style/Action" android:text="@string/survey_leaving" />
    <Button android:id="@+id/arrived" style="@style/Action" android:text="@string/survey_arrived" />
    <Button android:id="@+id/back" style="@style/Action.Quiet" android:text="@string/survey_end" />
  </LinearLayout>
</ScrollView>
