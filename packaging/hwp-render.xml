<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-hwp">
    <comment>Hangul document</comment>
    <glob pattern="*.hwp"/>
  </mime-type>
  <mime-type type="application/hwp+zip">
    <comment>Hangul HWPX document</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.hwpx"/>
  </mime-type>
</mime-info>
