<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:fillColor="#FFFFFF" android:fillType="evenOdd"
      android:pathData="M2,11h3V5h6l3,6v5H2z M7,7v4h4.8l-2,-4z M16,3h2v14h5v2h-7z M3,19a2,2 0,1 0,4 0a2,2 0,1 0,-4 0 M10,19a2,2 0,1 0,4 0a2,2 0,1 0,-4 0" />
</vector>
