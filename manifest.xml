<?xml version="1.0" encoding="UTF-8"?>
<!-- For development. `npm run build` writes a copy to dist/ with the address where it will be hosted. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xmlns:ov="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="TaskPaneApp">
  <Id>7a7fc53d-d9ef-4ccf-90a6-da50a278534e</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Esbeltez</ProviderName>
  <DefaultLocale>es-ES</DefaultLocale>
  <DisplayName DefaultValue="Esbeltez"/>
  <Description DefaultValue="Columnas esbeltas y efectos de segundo orden (P-Δ).">
    <Override Locale="en-US" Value="Slender columns and second-order (P-Δ) effects."/>
    <Override Locale="en-GB" Value="Slender columns and second-order (P-Δ) effects."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/sandbox/index.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
      <Set Name="ExcelApi" MinVersion="1.9"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Esbeltez.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Esbeltez.ShowPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Group.Label"/>
                    <Description resid="Button.Tooltip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Esbeltez.Explain">
                <Label resid="Explain.Label"/>
                <Supertip>
                  <Title resid="Explain.Label"/>
                  <Description resid="Explain.Tooltip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>explainCell</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="en-US" Value="https://localhost:3000/functions.en.json"/>
          <bt:Override Locale="en-GB" Value="https://localhost:3000/functions.en.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="ESB"/>
        <bt:String id="Group.Label" DefaultValue="Esbeltez"/>
        <bt:String id="Button.Label" DefaultValue="Abrir panel">
          <bt:Override Locale="en-US" Value="Open pane"/>
          <bt:Override Locale="en-GB" Value="Open pane"/>
        </bt:String>
        <bt:String id="Explain.Label" DefaultValue="Explicar con Esbeltez">
          <bt:Override Locale="en-US" Value="Explain with Esbeltez"/>
          <bt:Override Locale="en-GB" Value="Explain with Esbeltez"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tooltip" DefaultValue="Clasifique marcos, dibuje gráficas e inserte funciones ESB.">
          <bt:Override Locale="en-US" Value="Classify frames, draw charts and insert ESB functions."/>
          <bt:Override Locale="en-GB" Value="Classify frames, draw charts and insert ESB functions."/>
        </bt:String>
        <bt:String id="Explain.Tooltip" DefaultValue="Muestra los pasos del resultado de esta celda.">
          <bt:Override Locale="en-US" Value="Shows the steps of this cell's result."/>
          <bt:Override Locale="en-GB" Value="Shows the steps of this cell's result."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
