<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-rootlens">
    <comment>RootLens lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="rootlens"/>
    <glob pattern="*.rootlens"/>
  </mime-type>
</mime-info>
