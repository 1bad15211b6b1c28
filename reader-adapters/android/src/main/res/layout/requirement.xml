<?xml version="1.0" encoding="utf-8"?>
<LinearLayout xmlns:android="http://schemas.android.com/apk/res/android" style="@style/Column" android:paddingBottom="12dp">
  <TextView android:id="@+id/explanation" style="@style/Text" android:textColor="@color/caution" />
  <Button android:id="@+id/mend" style="@style/Action" />
</LinearLayout>
