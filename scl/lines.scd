<?xml version="1.0" encoding="UTF-8"?>
<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">
  <Header id="Lines example" toolID="Flexground" nameStructure="IEDName"/>
  <Communication>
    <SubNetwork name="StationBus" type="8-MMS">
      <ConnectedAP iedName="EF1" apName="S1">
        <Address>
          <P type="IP">192.0.2.10</P>
          <P type="IP-SUBNET">255.255.255.0</P>
          <P type="OSI-TSEL">0001</P>
          <P type="OSI-SSEL">0001</P>
          <P type="OSI-PSEL">00000001</P>
        </Address>
      </ConnectedAP>
      <ConnectedAP iedName="EF2" apName="S1">
        <Address>
          <P type="IP">192.0.2.11</P>
          <P type="IP-SUBNET">255.255.255.0</P>
          <P type="OSI-TSEL">0001</P>
          <P type="OSI-SSEL">0001</P>
          <P type="OSI-PSEL">00000001</P>
        </Address>
      </ConnectedAP>
      <ConnectedAP iedName="EF3" apName="S1">
        <Address>
          <P type="IP">192.0.2.12</P>
          <P type="IP-SUBNET">255.255.255.0</P>
          <P type="OSI-TSEL">0001</P>
          <P type="OSI-SSEL">0001</P>
          <P type="OSI-PSEL">00000001</P>
        </Address>
      </ConnectedAP>
    </SubNetwork>
    <SubNetwork name="ProcessBus" type="8-MMS">
      <ConnectedAP iedName="EF1" apName="P1">
        <GSE ldInst="LINE" cbName="gcbLine1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-01</P>
            <P type="APPID">0001</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbPeer1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-02</P>
            <P type="APPID">0002</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">100</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbSection1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-03</P>
            <P type="APPID">0003</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="EF2" apName="P1">
        <GSE ldInst="LINE" cbName="gcbPeer1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-04</P>
            <P type="APPID">0004</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">100</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbSection1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-05</P>
            <P type="APPID">0005</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbPeer2">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-06</P>
            <P type="APPID">0006</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">100</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbSection2">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-07</P>
            <P type="APPID">0007</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="EF3" apName="P1">
        <GSE ldInst="LINE" cbName="gcbPeer1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-08</P>
            <P type="APPID">0008</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">100</MaxTime>
        </GSE>
        <GSE ldInst="LINE" cbName="gcbSection1">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-09</P>
            <P type="APPID">0009</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="MU1" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-01</P>
            <P type="APPID">4001</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
      <ConnectedAP iedName="AR1" apName="P1">
        <GSE ldInst="CTRL" cbName="gcbStatus">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-0A</P>
            <P type="APPID">000A</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">500</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="MU2" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-02</P>
            <P type="APPID">4002</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
      <ConnectedAP iedName="CB1" apName="P1">
        <GSE ldInst="CTRL" cbName="gcbStatus">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-0B</P>
            <P type="APPID">000B</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">500</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="MU3" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-03</P>
            <P type="APPID">4003</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
      <ConnectedAP iedName="CB2" apName="P1">
        <GSE ldInst="CTRL" cbName="gcbStatus">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-0C</P>
            <P type="APPID">000C</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">500</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="TIE1" apName="P1"/>
      <ConnectedAP iedName="MU4" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-04</P>
            <P type="APPID">4004</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
      <ConnectedAP iedName="CB3" apName="P1">
        <GSE ldInst="CTRL" cbName="gcbStatus">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-0D</P>
            <P type="APPID">000D</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">500</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="MU5" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-05</P>
            <P type="APPID">4005</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
      <ConnectedAP iedName="CB4" apName="P1">
        <GSE ldInst="CTRL" cbName="gcbStatus">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-0E</P>
            <P type="APPID">000E</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">500</MaxTime>
        </GSE>
      </ConnectedAP>
      <ConnectedAP iedName="TIE2" apName="P1"/>
    </SubNetwork>
  </Communication>
  <IED name="EF1" type="Flexground" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Device xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="line1" kind="line" name="North" node="LINE/RREC1"/>
        <fg:Function id="section1" kind="section" name="MN.M" node="LINE/PDIF1"/>
      </fg:Device>
    </Private>
    <Services nameLength="64">
      <DynAssociation/>
      <SettingGroups>
        <SGEdit/>
      </SettingGroups>
      <GetDirectory/>
      <GetDataObjectDefinition/>
      <DataObjectDirectory/>
      <GetDataSetValue/>
      <DataSetDirectory/>
      <ConfDataSet max="1000" modify="true"/>
      <ReadWrite/>
      <ConfReportControl max="1000" bufConf="true"/>
      <GetCBValues/>
      <ConfLogControl max="1000"/>
      <ReportSettings cbName="Conf" datSet="Conf" rptID="Dyn" optFields="Dyn" bufTime="Dyn" trgOps="Dyn" intgPd="Dyn" resvTms="true" owner="true"/>
      <LogSettings cbName="Conf" datSet="Conf" logEna="Dyn" trgOps="Conf" intgPd="Conf"/>
      <GSESettings cbName="Conf" datSet="Conf" appID="Conf"/>
      <GOOSE max="1000"/>
      <FileHandling/>
      <ConfLNs fixPrefix="true" fixLnInst="true"/>
      <ClientServices goose="true" sv="true" supportsLdName="true" noIctBinding="false"/>
      <ConfLdName/>
      <SupSubscription maxGo="4" maxSv="2"/>
      <ValueHandling setToRO="false"/>
    </Services>
    <AccessPoint name="S1">
      <Server>
        <Authentication/>
        <LDevice inst="LINE">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_6776c2da" desc="Line protection">
            <DataSet name="dsLine1" desc="To the recloser">
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Blk" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Blk" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="ArcOut" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="ArcOut" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Fallback" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Fallback" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsPeer1" desc="To the other end">
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsSection1" desc="To the breaker, the tie switch and the next section">
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Blk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="ArcOut" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="Fallback" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="FltPhs" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="FltNature" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="PrintedBlk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="DeadTmCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="BlkCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="FctSt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="PosAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Blk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltRatio" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FctSt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="PeerAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="CTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltZ" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDiskm" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDisPct" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST"/>
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="ArcTm" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="OpnPhV" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="OpnPhAng" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RREC" lnInst="1" doName="OpnPhSwg" fc="MX"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="line1:ua" desc="North: Phase A to earth, on the line's side" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:ub" desc="North: Phase B to earth, on the line's side" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:uc" desc="North: Phase C to earth, on the line's side" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:ia" desc="North: Phase A, through the breaker into the line" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:ib" desc="North: Phase B, through the breaker into the line" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:ic" desc="North: Phase C, through the breaker into the line" pServT="SMV" iedName="MU1" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="line1:breaker.a.closed" desc="North: Pole A is closed" pServT="GOOSE" iedName="AR1" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="line1:breaker.b.closed" desc="North: Pole B is closed" pServT="GOOSE" iedName="AR1" ldInst="CTRL" lnClass="XCBR" lnInst="2" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="line1:breaker.c.closed" desc="North: Pole C is closed" pServT="GOOSE" iedName="AR1" ldInst="CTRL" lnClass="XCBR" lnInst="3" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="section1:ua" desc="MN.M: Phase A to earth" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ub" desc="MN.M: Phase B to earth" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:uc" desc="MN.M: Phase C to earth" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ia" desc="MN.M: Phase A, into the section" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ib" desc="MN.M: Phase B, into the section" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ic" desc="MN.M: Phase C, into the section" pServT="SMV" iedName="MU2" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:residual_current" desc="MN.M: 3I0 from a core-balance CT, into the section" pServT="SMV"/>
              <ExtRef intAddr="section1:breaker.closed" desc="MN.M: This end's breaker is closed. Without it no tie is released" pServT="GOOSE" iedName="CB1" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="section1:tie.blocked" desc="MN.M: `tie.block` of the next section towards the tie switch" pServT="GOOSE"/>
              <ExtRef intAddr="section1:peer.link.tick" desc="MN.M: This end's sample count at its latest message" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.link.echo" desc="MN.M: The latest tick heard from the peer" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.link.ready" desc="MN.M: This end is measuring" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.age_ms" desc="MN.M: The time since the disturbance began; 0 if there is none" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.angle_deg" desc="MN.M: The angle of the remembered voltage at the window's end" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.doubt_deg" desc="MN.M: How far that angle may be off; 180 without a voltage" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.settled" desc="MN.M: The currents are clean sinusoids" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.heavy" desc="MN.M: The current has been high enough to saturate a CT" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.start" desc="MN.M: The current has changed by the start setting" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.direction" desc="MN.M: Forward is into the section" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.zero" desc="MN.M: The zero-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.positive" desc="MN.M: The positive-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.negative" desc="MN.M: The negative-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ia" desc="MN.M: The change of current A" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ib" desc="MN.M: The change of current B" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ic" desc="MN.M: The change of current C" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ia" desc="MN.M: Current A before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ib" desc="MN.M: Current B before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ic" desc="MN.M: Current C before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.u1" desc="MN.M: The change of the positive-sequence voltage at the middle" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.u2" desc="MN.M: The change of the negative-sequence voltage at the middle" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.start" desc="MN.M: An earth fault has displaced the neutral" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.direction" desc="MN.M: The earth fault's direction" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.current_a" desc="MN.M: The residual current behind that direction; forward is positive" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.open" desc="MN.M: This end's breaker is open and carries no current" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.trip" desc="MN.M: Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
              <ExtRef intAddr="section1:peer.alarm.breaker" desc="MN.M: The breaker did not open when tripped" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
            </Inputs>
            <Log name="Journal"/>
            <GSEControl name="gcbLine1" datSet="dsLine1" confRev="1" appID="EF1_Line1"/>
            <GSEControl name="gcbPeer1" datSet="dsPeer1" confRev="1" appID="EF1_Peer1"/>
            <GSEControl name="gcbSection1" datSet="dsSection1" confRev="1" appID="EF1_Section1"/>
            <SettingControl numOfSGs="4" actSG="1"/>
          </LN0>
          <LN lnClass="RREC" inst="1" lnType="FG_RREC_91d61013" desc="Reclose block: North">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="line1:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Blk"><DAI name="stVal" sAddr="line1:blocked"/></DOI>
            <DOI name="OpCls"><DAI name="general"><Val>false</Val></DAI></DOI>
            <DOI name="FltIndRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="line1:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="ArcOut"><DAI name="stVal" sAddr="line1:arc_out"/></DOI>
            <DOI name="Fallback"><DAI name="stVal" sAddr="line1:fallback"/></DOI>
            <DOI name="FltPhs"><DAI name="stVal" sAddr="line1:phase"/></DOI>
            <DOI name="FltNature"><DAI name="stVal" sAddr="line1:nature"/></DOI>
            <DOI name="ArcTm"><SDI name="mag"><DAI name="f" sAddr="line1:arc_duration_s"/></SDI></DOI>
            <DOI name="PrintedBlk"><DAI name="stVal" sAddr="line1:printed.blocked"/></DOI>
            <DOI name="OpnPhV"><SDI name="mag"><DAI name="f" sAddr="line1:open_phase.voltage_v"/></SDI></DOI>
            <DOI name="OpnPhAng"><SDI name="mag"><DAI name="f" sAddr="line1:open_phase.angle_deg"/></SDI></DOI>
            <DOI name="OpnPhSwg"><SDI name="mag"><DAI name="f" sAddr="line1:open_phase.swing_deg"/></SDI></DOI>
            <DOI name="DeadTmCnt"><DAI name="stVal" sAddr="line1:dead_time.count"/></DOI>
            <DOI name="BlkCnt"><DAI name="stVal" sAddr="line1:blocked.count"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="line1:state"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="line1:alarm.samples"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="line1:alarm.vt"/></DOI>
            <DOI name="PosAlm"><DAI name="stVal" sAddr="line1:alarm.position"/></DOI>
            <DOI name="Rec1Tmms1"><DAI name="setVal" sAddr="line1:dead_time_s*1000"><Val sGroup="1">800</Val><Val sGroup="2">800</Val><Val sGroup="3">800</Val><Val sGroup="4">800</Val></DAI></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="line1:nominal_kv"><Val sGroup="1">500</Val><Val sGroup="2">500</Val><Val sGroup="3">500</Val><Val sGroup="4">500</Val></DAI></SDI></DOI>
            <DOI name="LinLenkm"><SDI name="setMag"><DAI name="f" sAddr="line1:length_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="R1PerKm"><SDI name="setMag"><DAI name="f" sAddr="line1:r1_ohm_per_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="X1PerKm"><SDI name="setMag"><DAI name="f" sAddr="line1:x1_ohm_per_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="R0PerKm"><SDI name="setMag"><DAI name="f" sAddr="line1:r0_ohm_per_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="X0PerKm"><SDI name="setMag"><DAI name="f" sAddr="line1:x0_ohm_per_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="BlkLeadTmms"><DAI name="setVal" sAddr="line1:block_lead_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="OpnPoleA"><SDI name="setMag"><DAI name="f" sAddr="line1:open_current_a"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="SelCrit"><DAI name="setVal" sAddr="line1:criterion"><Val sGroup="1">corrected</Val><Val sGroup="2">corrected</Val><Val sGroup="3">corrected</Val><Val sGroup="4">corrected</Val></DAI></DOI>
            <DOI name="WinTmms"><DAI name="setVal" sAddr="line1:window_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="AngBnd"><SDI name="setMag"><DAI name="f" sAddr="line1:angle_band_deg"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="GndPct"><SDI name="setMag"><DAI name="f" sAddr="line1:earthed_pct"><Val sGroup="1">2</Val><Val sGroup="2">2</Val><Val sGroup="3">2</Val><Val sGroup="4">2</Val></DAI></SDI></DOI>
            <DOI name="PolPct"><SDI name="setMag"><DAI name="f" sAddr="line1:polarising_pct"><Val sGroup="1">80</Val><Val sGroup="2">80</Val><Val sGroup="3">80</Val><Val sGroup="4">80</Val></DAI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>North</Val></DAI></DOI>
          </LN>
          <LN lnClass="PDIF" inst="1" lnType="FG_PDIF_fea6fead" desc="Section location: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="section1:start"/><DAI name="dirGeneral" sAddr="section1:direction"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="section1:fault"/><DAI name="phsA" sAddr="section1:fault.a"/><DAI name="phsB" sAddr="section1:fault.b"/><DAI name="phsC" sAddr="section1:fault.c"/></DOI>
            <DOI name="Blk"><DAI name="stVal" sAddr="section1:blocked"/></DOI>
            <DOI name="FltIndRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="EFStr"><DAI name="general" sAddr="section1:earth.start"/><DAI name="dirGeneral" sAddr="section1:earth.direction"/></DOI>
            <DOI name="FltRatio"><SDI name="mag"><DAI name="f" sAddr="section1:fault.ratio"/></SDI></DOI>
            <DOI name="FltCnt"><DAI name="stVal" sAddr="section1:fault.count"/></DOI>
            <DOI name="EndOpn"><DAI name="stVal" sAddr="section1:open"/></DOI>
            <DOI name="TieRel"><DAI name="stVal" sAddr="section1:tie.release"/></DOI>
            <DOI name="TieBlk"><DAI name="stVal" sAddr="section1:tie.block"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="section1:state"/></DOI>
            <DOI name="PeerAlm"><DAI name="stVal" sAddr="section1:alarm.peer"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="section1:alarm.samples"/></DOI>
            <DOI name="CTAlm"><DAI name="stVal" sAddr="section1:alarm.ct"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="section1:alarm.vt"/></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="section1:nominal_kv"><Val sGroup="1">13.8</Val><Val sGroup="2">13.8</Val><Val sGroup="3">13.8</Val><Val sGroup="4">13.8</Val></DAI></SDI></DOI>
            <DOI name="NomA"><SDI name="setMag"><DAI name="f" sAddr="section1:rated_a"><Val sGroup="1">400</Val><Val sGroup="2">400</Val><Val sGroup="3">400</Val><Val sGroup="4">400</Val></DAI></SDI></DOI>
            <DOI name="SecR1"><SDI name="setMag"><DAI name="f" sAddr="section1:r1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX1"><SDI name="setMag"><DAI name="f" sAddr="section1:x1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecR0"><SDI name="setMag"><DAI name="f" sAddr="section1:r0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX0"><SDI name="setMag"><DAI name="f" sAddr="section1:x0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="LinLenkm"><SDI name="setMag"><DAI name="f" sAddr="section1:length_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="TappedA"><SDI name="setMag"><DAI name="f" sAddr="section1:tapped_a"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="NeutGnd"><DAI name="setVal" sAddr="section1:earthing"><Val sGroup="1">unknown</Val><Val sGroup="2">unknown</Val><Val sGroup="3">unknown</Val><Val sGroup="4">unknown</Val></DAI></DOI>
            <DOI name="StrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:start_pct"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="RatioSet"><SDI name="setMag"><DAI name="f" sAddr="section1:ratio_set"><Val sGroup="1">1</Val><Val sGroup="2">1</Val><Val sGroup="3">1</Val><Val sGroup="4">1</Val></DAI></SDI></DOI>
            <DOI name="EFStrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:earth_start_pct"><Val sGroup="1">15</Val><Val sGroup="2">15</Val><Val sGroup="3">15</Val><Val sGroup="4">15</Val></DAI></SDI></DOI>
            <DOI name="EFDlTmms"><DAI name="setVal" sAddr="section1:earth_delay_s*1000"><Val sGroup="1">60</Val><Val sGroup="2">60</Val><Val sGroup="3">60</Val><Val sGroup="4">60</Val></DAI></DOI>
            <DOI name="EFTrEna"><DAI name="setVal" sAddr="section1:earth_trip"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="PeerDlTmms"><DAI name="setVal" sAddr="section1:peer_delay_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="TieRelEna"><DAI name="setVal" sAddr="section1:releases_tie"><Val sGroup="1">false</Val><Val sGroup="2">false</Val><Val sGroup="3">false</Val><Val sGroup="4">false</Val></DAI></DOI>
            <DOI name="TieDlTmms"><DAI name="setVal" sAddr="section1:tie_delay_s*1000"><Val sGroup="1">300</Val><Val sGroup="2">300</Val><Val sGroup="3">300</Val><Val sGroup="4">300</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
          <LN lnClass="PTRC" inst="1" lnType="FG_PTRC_ab1dffb0" desc="Trip: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="section1:trip"/></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
          <LN lnClass="RFLO" inst="1" lnType="FG_RFLO_35b2c0d0" desc="The fault's distance: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="FltZ"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:fault.impedance_ohm"/></SDI></SDI></DOI>
            <DOI name="FltDiskm"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_km"/></SDI></DOI>
            <DOI name="FltDisPct"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_pct"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
          <LN lnClass="RBRF" inst="1" lnType="FG_RBRF_a8295561" desc="Breaker failure: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="OpEx"><DAI name="general" sAddr="section1:alarm.breaker"/></DOI>
            <DOI name="FailTmms"><DAI name="setVal" sAddr="section1:breaker_failure_s*1000"><Val sGroup="1">250</Val><Val sGroup="2">250</Val><Val sGroup="3">250</Val><Val sGroup="4">250</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
          <LN prefix="Lnk" lnClass="GGIO" inst="1" lnType="FG_GGIO_5e73c476" desc="To the other end: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tick"><DAI name="stVal" sAddr="section1:link.tick"/></DOI>
            <DOI name="Echo"><DAI name="stVal" sAddr="section1:link.echo"/></DOI>
            <DOI name="MeasRdy"><DAI name="stVal" sAddr="section1:link.ready"/></DOI>
            <DOI name="WinAge"><SDI name="mag"><DAI name="f" sAddr="section1:window.age_ms"/></SDI></DOI>
            <DOI name="WinAng"><SDI name="mag"><DAI name="f" sAddr="section1:window.angle_deg"/></SDI></DOI>
            <DOI name="WinAngDbt"><SDI name="mag"><DAI name="f" sAddr="section1:window.doubt_deg"/></SDI></DOI>
            <DOI name="WinSettled"><DAI name="stVal" sAddr="section1:window.settled"/></DOI>
            <DOI name="WinHeavy"><DAI name="stVal" sAddr="section1:window.heavy"/></DOI>
            <DOI name="VirtZZer"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.zero"/></SDI></SDI></DOI>
            <DOI name="VirtZPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.positive"/></SDI></SDI></DOI>
            <DOI name="VirtZNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.negative"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ia"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ib"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ic"/></SDI></SDI></DOI>
            <DOI name="LodAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ia"/></SDI></SDI></DOI>
            <DOI name="LodAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ib"/></SDI></SDI></DOI>
            <DOI name="LodAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ic"/></SDI></SDI></DOI>
            <DOI name="ChgVPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u1"/></SDI></SDI></DOI>
            <DOI name="ChgVNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u2"/></SDI></SDI></DOI>
            <DOI name="EFAmp"><SDI name="mag"><DAI name="f" sAddr="section1:earth.current_a"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
          <LN lnClass="RDRE" inst="1" lnType="FG_RDRE_3176402d" desc="Fault records">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="RcdMade"><DAI name="stVal" sAddr="device:record.made"/></DOI>
            <DOI name="RcdStr"><DAI name="stVal" sAddr="device:record.started"/></DOI>
            <DOI name="FltNum"><DAI name="stVal" sAddr="device:record.number"/></DOI>
            <DOI name="MemUsed"><DAI name="stVal" sAddr="device:record.memory_pct"/></DOI>
            <DOI name="RcdTrg"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:record"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="MEAS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="Measurements">
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="MEAS" prefix="Lin" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Lin" lnClass="MMXU" lnInst="1" doName="A" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Lin" lnClass="MMXU" lnInst="1" doName="Hz" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="A" fc="MX"/>
            </DataSet>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
          </LN0>
          <LN prefix="Lin" lnClass="MMXU" inst="1" lnType="FG_MMXU_940b0e01" desc="Measurements: North">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:voltage.c"/></SDI></SDI></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="line1:current.c"/></SDI></SDI></SDI></DOI>
            <DOI name="Hz"><SDI name="mag"><DAI name="f" sAddr="line1:frequency_hz"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>North</Val></DAI></DOI>
          </LN>
          <LN prefix="Sec" lnClass="MMXU" inst="1" lnType="FG_MMXU_fc943246" desc="Measurements: MN.M">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.c"/></SDI></SDI></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.c"/></SDI></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.M</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="SYS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="The device">
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="WrmStr" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrcTyp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSyn" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmAcc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmChSt1" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="RxConfRevNum" fc="ST"/>
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTm" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTmMax" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopOvCnt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="LastStNum" fc="ST"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Log name="Journal"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_4a52c299" desc="The device">
            <DOI name="PhyHealth"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="WrmStr"><DAI name="stVal" sAddr="device:restarts"/></DOI>
            <DOI name="Sim"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:simulation"/></SDI><DAI name="stVal" sAddr="device:simulation"><Val>false</Val></DAI></DOI>
            <DOI name="LoopTm"><SDI name="mag"><DAI name="f" sAddr="device:loop.mean_us"/></SDI></DOI>
            <DOI name="LoopTmMax"><SDI name="mag"><DAI name="f" sAddr="device:loop.max_us"/></SDI></DOI>
            <DOI name="LoopOvCnt"><DAI name="stVal" sAddr="device:loop.overruns"/></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:samples.lost"/></DOI>
          </LN>
          <LN lnClass="LTMS" inst="1" lnType="FG_LTMS_78b676bc" desc="The clock">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="TmSrc"><DAI name="stVal" sAddr="device:time.source"/></DOI>
            <DOI name="TmSrcTyp"><DAI name="stVal" sAddr="device:time.source_type"><Val>Unknown</Val></DAI></DOI>
            <DOI name="TmSyn"><DAI name="stVal" sAddr="device:time.sync"><Val>InternalClock</Val></DAI></DOI>
            <DOI name="TmAcc"><DAI name="stVal" sAddr="device:time.accuracy"/></DOI>
            <DOI name="TmChSt1"><DAI name="stVal" sAddr="device:time.ok"/></DOI>
          </LN>
          <LN lnClass="LSVS" inst="1" lnType="FG_LSVS_50676be8" desc="Sampled Values">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:sv.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:sv.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:sv.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:sv.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>MU1MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.1.lost"/></DOI>
          </LN>
          <LN lnClass="LSVS" inst="2" lnType="FG_LSVS_50676be8" desc="Sampled Values">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:sv.2.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:sv.2.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:sv.2.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:sv.2.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>MU2MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.2.lost"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="1" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>AR1CTRL/LLN0.gcbStatus</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.1.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="2" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.2.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.2.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.2.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.2.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>CB1CTRL/LLN0.gcbStatus</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.2.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="3" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.3.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.3.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.3.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.3.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF2LINE/LLN0.gcbPeer1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.3.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="4" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.4.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.4.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.4.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.4.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF2LINE/LLN0.gcbSection1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.4.st_num"/></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
    <AccessPoint name="P1">
      <ServerAt apName="S1"/>
    </AccessPoint>
  </IED>
  <IED name="EF2" type="Flexground" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Device xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="MN.N" node="LINE/PDIF1"/>
        <fg:Function id="section2" kind="section" name="NP.N" node="LINE/PDIF2"/>
      </fg:Device>
    </Private>
    <Services nameLength="64">
      <DynAssociation/>
      <SettingGroups>
        <SGEdit/>
      </SettingGroups>
      <GetDirectory/>
      <GetDataObjectDefinition/>
      <DataObjectDirectory/>
      <GetDataSetValue/>
      <DataSetDirectory/>
      <ConfDataSet max="1000" modify="true"/>
      <ReadWrite/>
      <ConfReportControl max="1000" bufConf="true"/>
      <GetCBValues/>
      <ConfLogControl max="1000"/>
      <ReportSettings cbName="Conf" datSet="Conf" rptID="Dyn" optFields="Dyn" bufTime="Dyn" trgOps="Dyn" intgPd="Dyn" resvTms="true" owner="true"/>
      <LogSettings cbName="Conf" datSet="Conf" logEna="Dyn" trgOps="Conf" intgPd="Conf"/>
      <GSESettings cbName="Conf" datSet="Conf" appID="Conf"/>
      <GOOSE max="1000"/>
      <FileHandling/>
      <ConfLNs fixPrefix="true" fixLnInst="true"/>
      <ClientServices goose="true" sv="true" supportsLdName="true" noIctBinding="false"/>
      <ConfLdName/>
      <SupSubscription maxGo="7" maxSv="2"/>
      <ValueHandling setToRO="false"/>
    </Services>
    <AccessPoint name="S1">
      <Server>
        <Authentication/>
        <LDevice inst="LINE">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_6776c2da" desc="Line protection">
            <DataSet name="dsPeer1" desc="To the other end">
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsSection1" desc="To the breaker, the tie switch and the next section">
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsPeer2" desc="To the other end">
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Tick" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Tick" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Echo" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Echo" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="MeasRdy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="MeasRdy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAge" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAge" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAng" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAng" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAngDbt" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAngDbt" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinSettled" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinSettled" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinHeavy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinHeavy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZZer" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZZer" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZZer" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="EFAmp" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="EFAmp" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EndOpn" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EndOpn" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="2" doName="OpEx" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="2" doName="OpEx" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsSection2" desc="To the breaker, the tie switch and the next section">
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieRel" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieRel" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieBlk" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieBlk" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Blk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltRatio" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FctSt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="PeerAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="CTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltZ" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDiskm" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDisPct" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Op" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Blk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="FltRatio" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="FltCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EndOpn" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieRel" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieBlk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="FctSt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="PeerAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="CTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="2" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="2" doName="FltZ" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="2" doName="FltDiskm" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="2" doName="FltDisPct" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="2" doName="OpEx" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:ua" desc="MN.N: Phase A to earth" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ub" desc="MN.N: Phase B to earth" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:uc" desc="MN.N: Phase C to earth" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ia" desc="MN.N: Phase A, into the section" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ib" desc="MN.N: Phase B, into the section" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ic" desc="MN.N: Phase C, into the section" pServT="SMV" iedName="MU3" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:residual_current" desc="MN.N: 3I0 from a core-balance CT, into the section" pServT="SMV"/>
              <ExtRef intAddr="section1:breaker.closed" desc="MN.N: This end's breaker is closed. Without it no tie is released" pServT="GOOSE" iedName="CB2" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="section1:tie.blocked" desc="MN.N: `tie.block` of the next section towards the tie switch" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="TieBlk" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection2"/>
              <ExtRef intAddr="section1:peer.link.tick" desc="MN.N: This end's sample count at its latest message" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.link.echo" desc="MN.N: The latest tick heard from the peer" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.link.ready" desc="MN.N: This end is measuring" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.age_ms" desc="MN.N: The time since the disturbance began; 0 if there is none" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.angle_deg" desc="MN.N: The angle of the remembered voltage at the window's end" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.doubt_deg" desc="MN.N: How far that angle may be off; 180 without a voltage" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.settled" desc="MN.N: The currents are clean sinusoids" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.window.heavy" desc="MN.N: The current has been high enough to saturate a CT" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.start" desc="MN.N: The current has changed by the start setting" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.direction" desc="MN.N: Forward is into the section" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.zero" desc="MN.N: The zero-sequence virtual impedance" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.positive" desc="MN.N: The positive-sequence virtual impedance" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.impedance.negative" desc="MN.N: The negative-sequence virtual impedance" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ia" desc="MN.N: The change of current A" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ib" desc="MN.N: The change of current B" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.ic" desc="MN.N: The change of current C" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ia" desc="MN.N: Current A before the change" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ib" desc="MN.N: Current B before the change" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.load.ic" desc="MN.N: Current C before the change" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.u1" desc="MN.N: The change of the positive-sequence voltage at the middle" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.change.u2" desc="MN.N: The change of the negative-sequence voltage at the middle" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.start" desc="MN.N: An earth fault has displaced the neutral" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.direction" desc="MN.N: The earth fault's direction" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.earth.current_a" desc="MN.N: The residual current behind that direction; forward is positive" pServT="GOOSE" iedName="EF1" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.open" desc="MN.N: This end's breaker is open and carries no current" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section1:peer.trip" desc="MN.N: Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
              <ExtRef intAddr="section1:peer.alarm.breaker" desc="MN.N: The breaker did not open when tripped" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:ua" desc="NP.N: Phase A to earth" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:ub" desc="NP.N: Phase B to earth" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:uc" desc="NP.N: Phase C to earth" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:ia" desc="NP.N: Phase A, into the section" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:ib" desc="NP.N: Phase B, into the section" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:ic" desc="NP.N: Phase C, into the section" pServT="SMV" iedName="MU4" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section2:residual_current" desc="NP.N: 3I0 from a core-balance CT, into the section" pServT="SMV"/>
              <ExtRef intAddr="section2:breaker.closed" desc="NP.N: This end's breaker is closed. Without it no tie is released" pServT="GOOSE" iedName="CB3" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="section2:tie.blocked" desc="NP.N: `tie.block` of the next section towards the tie switch" pServT="GOOSE"/>
              <ExtRef intAddr="section2:peer.link.tick" desc="NP.N: This end's sample count at its latest message" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.link.echo" desc="NP.N: The latest tick heard from the peer" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.link.ready" desc="NP.N: This end is measuring" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.window.age_ms" desc="NP.N: The time since the disturbance began; 0 if there is none" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.window.angle_deg" desc="NP.N: The angle of the remembered voltage at the window's end" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.window.doubt_deg" desc="NP.N: How far that angle may be off; 180 without a voltage" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.window.settled" desc="NP.N: The currents are clean sinusoids" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.window.heavy" desc="NP.N: The current has been high enough to saturate a CT" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.start" desc="NP.N: The current has changed by the start setting" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.direction" desc="NP.N: Forward is into the section" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.impedance.zero" desc="NP.N: The zero-sequence virtual impedance" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.impedance.positive" desc="NP.N: The positive-sequence virtual impedance" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.impedance.negative" desc="NP.N: The negative-sequence virtual impedance" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.change.ia" desc="NP.N: The change of current A" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.change.ib" desc="NP.N: The change of current B" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.change.ic" desc="NP.N: The change of current C" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.load.ia" desc="NP.N: Current A before the change" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.load.ib" desc="NP.N: Current B before the change" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.load.ic" desc="NP.N: Current C before the change" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.change.u1" desc="NP.N: The change of the positive-sequence voltage at the middle" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.change.u2" desc="NP.N: The change of the negative-sequence voltage at the middle" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.earth.start" desc="NP.N: An earth fault has displaced the neutral" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.earth.direction" desc="NP.N: The earth fault's direction" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.earth.current_a" desc="NP.N: The residual current behind that direction; forward is positive" pServT="GOOSE" iedName="EF3" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.open" desc="NP.N: This end's breaker is open and carries no current" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
              <ExtRef intAddr="section2:peer.trip" desc="NP.N: Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
              <ExtRef intAddr="section2:peer.alarm.breaker" desc="NP.N: The breaker did not open when tripped" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer1"/>
            </Inputs>
            <Log name="Journal"/>
            <GSEControl name="gcbPeer1" datSet="dsPeer1" confRev="1" appID="EF2_Peer1"/>
            <GSEControl name="gcbSection1" datSet="dsSection1" confRev="1" appID="EF2_Section1"/>
            <GSEControl name="gcbPeer2" datSet="dsPeer2" confRev="1" appID="EF2_Peer2"/>
            <GSEControl name="gcbSection2" datSet="dsSection2" confRev="1" appID="EF2_Section2"/>
            <SettingControl numOfSGs="4" actSG="1"/>
          </LN0>
          <LN lnClass="PDIF" inst="1" lnType="FG_PDIF_fea6fead" desc="Section location: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="section1:start"/><DAI name="dirGeneral" sAddr="section1:direction"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="section1:fault"/><DAI name="phsA" sAddr="section1:fault.a"/><DAI name="phsB" sAddr="section1:fault.b"/><DAI name="phsC" sAddr="section1:fault.c"/></DOI>
            <DOI name="Blk"><DAI name="stVal" sAddr="section1:blocked"/></DOI>
            <DOI name="FltIndRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="EFStr"><DAI name="general" sAddr="section1:earth.start"/><DAI name="dirGeneral" sAddr="section1:earth.direction"/></DOI>
            <DOI name="FltRatio"><SDI name="mag"><DAI name="f" sAddr="section1:fault.ratio"/></SDI></DOI>
            <DOI name="FltCnt"><DAI name="stVal" sAddr="section1:fault.count"/></DOI>
            <DOI name="EndOpn"><DAI name="stVal" sAddr="section1:open"/></DOI>
            <DOI name="TieRel"><DAI name="stVal" sAddr="section1:tie.release"/></DOI>
            <DOI name="TieBlk"><DAI name="stVal" sAddr="section1:tie.block"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="section1:state"/></DOI>
            <DOI name="PeerAlm"><DAI name="stVal" sAddr="section1:alarm.peer"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="section1:alarm.samples"/></DOI>
            <DOI name="CTAlm"><DAI name="stVal" sAddr="section1:alarm.ct"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="section1:alarm.vt"/></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="section1:nominal_kv"><Val sGroup="1">13.8</Val><Val sGroup="2">13.8</Val><Val sGroup="3">13.8</Val><Val sGroup="4">13.8</Val></DAI></SDI></DOI>
            <DOI name="NomA"><SDI name="setMag"><DAI name="f" sAddr="section1:rated_a"><Val sGroup="1">400</Val><Val sGroup="2">400</Val><Val sGroup="3">400</Val><Val sGroup="4">400</Val></DAI></SDI></DOI>
            <DOI name="SecR1"><SDI name="setMag"><DAI name="f" sAddr="section1:r1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX1"><SDI name="setMag"><DAI name="f" sAddr="section1:x1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecR0"><SDI name="setMag"><DAI name="f" sAddr="section1:r0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX0"><SDI name="setMag"><DAI name="f" sAddr="section1:x0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="LinLenkm"><SDI name="setMag"><DAI name="f" sAddr="section1:length_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="TappedA"><SDI name="setMag"><DAI name="f" sAddr="section1:tapped_a"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="NeutGnd"><DAI name="setVal" sAddr="section1:earthing"><Val sGroup="1">unknown</Val><Val sGroup="2">unknown</Val><Val sGroup="3">unknown</Val><Val sGroup="4">unknown</Val></DAI></DOI>
            <DOI name="StrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:start_pct"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="RatioSet"><SDI name="setMag"><DAI name="f" sAddr="section1:ratio_set"><Val sGroup="1">1</Val><Val sGroup="2">1</Val><Val sGroup="3">1</Val><Val sGroup="4">1</Val></DAI></SDI></DOI>
            <DOI name="EFStrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:earth_start_pct"><Val sGroup="1">15</Val><Val sGroup="2">15</Val><Val sGroup="3">15</Val><Val sGroup="4">15</Val></DAI></SDI></DOI>
            <DOI name="EFDlTmms"><DAI name="setVal" sAddr="section1:earth_delay_s*1000"><Val sGroup="1">60</Val><Val sGroup="2">60</Val><Val sGroup="3">60</Val><Val sGroup="4">60</Val></DAI></DOI>
            <DOI name="EFTrEna"><DAI name="setVal" sAddr="section1:earth_trip"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="PeerDlTmms"><DAI name="setVal" sAddr="section1:peer_delay_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="TieRelEna"><DAI name="setVal" sAddr="section1:releases_tie"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="TieDlTmms"><DAI name="setVal" sAddr="section1:tie_delay_s*1000"><Val sGroup="1">300</Val><Val sGroup="2">300</Val><Val sGroup="3">300</Val><Val sGroup="4">300</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="PTRC" inst="1" lnType="FG_PTRC_ab1dffb0" desc="Trip: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="section1:trip"/></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="RFLO" inst="1" lnType="FG_RFLO_35b2c0d0" desc="The fault's distance: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="FltZ"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:fault.impedance_ohm"/></SDI></SDI></DOI>
            <DOI name="FltDiskm"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_km"/></SDI></DOI>
            <DOI name="FltDisPct"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_pct"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="RBRF" inst="1" lnType="FG_RBRF_a8295561" desc="Breaker failure: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="OpEx"><DAI name="general" sAddr="section1:alarm.breaker"/></DOI>
            <DOI name="FailTmms"><DAI name="setVal" sAddr="section1:breaker_failure_s*1000"><Val sGroup="1">250</Val><Val sGroup="2">250</Val><Val sGroup="3">250</Val><Val sGroup="4">250</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN prefix="Lnk" lnClass="GGIO" inst="1" lnType="FG_GGIO_5e73c476" desc="To the other end: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tick"><DAI name="stVal" sAddr="section1:link.tick"/></DOI>
            <DOI name="Echo"><DAI name="stVal" sAddr="section1:link.echo"/></DOI>
            <DOI name="MeasRdy"><DAI name="stVal" sAddr="section1:link.ready"/></DOI>
            <DOI name="WinAge"><SDI name="mag"><DAI name="f" sAddr="section1:window.age_ms"/></SDI></DOI>
            <DOI name="WinAng"><SDI name="mag"><DAI name="f" sAddr="section1:window.angle_deg"/></SDI></DOI>
            <DOI name="WinAngDbt"><SDI name="mag"><DAI name="f" sAddr="section1:window.doubt_deg"/></SDI></DOI>
            <DOI name="WinSettled"><DAI name="stVal" sAddr="section1:window.settled"/></DOI>
            <DOI name="WinHeavy"><DAI name="stVal" sAddr="section1:window.heavy"/></DOI>
            <DOI name="VirtZZer"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.zero"/></SDI></SDI></DOI>
            <DOI name="VirtZPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.positive"/></SDI></SDI></DOI>
            <DOI name="VirtZNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.negative"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ia"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ib"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ic"/></SDI></SDI></DOI>
            <DOI name="LodAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ia"/></SDI></SDI></DOI>
            <DOI name="LodAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ib"/></SDI></SDI></DOI>
            <DOI name="LodAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ic"/></SDI></SDI></DOI>
            <DOI name="ChgVPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u1"/></SDI></SDI></DOI>
            <DOI name="ChgVNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u2"/></SDI></SDI></DOI>
            <DOI name="EFAmp"><SDI name="mag"><DAI name="f" sAddr="section1:earth.current_a"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="PDIF" inst="2" lnType="FG_PDIF_fea6fead" desc="Section location: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="section2:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="section2:start"/><DAI name="dirGeneral" sAddr="section2:direction"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="section2:fault"/><DAI name="phsA" sAddr="section2:fault.a"/><DAI name="phsB" sAddr="section2:fault.b"/><DAI name="phsC" sAddr="section2:fault.c"/></DOI>
            <DOI name="Blk"><DAI name="stVal" sAddr="section2:blocked"/></DOI>
            <DOI name="FltIndRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="section2:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="EFStr"><DAI name="general" sAddr="section2:earth.start"/><DAI name="dirGeneral" sAddr="section2:earth.direction"/></DOI>
            <DOI name="FltRatio"><SDI name="mag"><DAI name="f" sAddr="section2:fault.ratio"/></SDI></DOI>
            <DOI name="FltCnt"><DAI name="stVal" sAddr="section2:fault.count"/></DOI>
            <DOI name="EndOpn"><DAI name="stVal" sAddr="section2:open"/></DOI>
            <DOI name="TieRel"><DAI name="stVal" sAddr="section2:tie.release"/></DOI>
            <DOI name="TieBlk"><DAI name="stVal" sAddr="section2:tie.block"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="section2:state"/></DOI>
            <DOI name="PeerAlm"><DAI name="stVal" sAddr="section2:alarm.peer"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="section2:alarm.samples"/></DOI>
            <DOI name="CTAlm"><DAI name="stVal" sAddr="section2:alarm.ct"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="section2:alarm.vt"/></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="section2:nominal_kv"><Val sGroup="1">13.8</Val><Val sGroup="2">13.8</Val><Val sGroup="3">13.8</Val><Val sGroup="4">13.8</Val></DAI></SDI></DOI>
            <DOI name="NomA"><SDI name="setMag"><DAI name="f" sAddr="section2:rated_a"><Val sGroup="1">400</Val><Val sGroup="2">400</Val><Val sGroup="3">400</Val><Val sGroup="4">400</Val></DAI></SDI></DOI>
            <DOI name="SecR1"><SDI name="setMag"><DAI name="f" sAddr="section2:r1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX1"><SDI name="setMag"><DAI name="f" sAddr="section2:x1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecR0"><SDI name="setMag"><DAI name="f" sAddr="section2:r0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX0"><SDI name="setMag"><DAI name="f" sAddr="section2:x0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="LinLenkm"><SDI name="setMag"><DAI name="f" sAddr="section2:length_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="TappedA"><SDI name="setMag"><DAI name="f" sAddr="section2:tapped_a"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="NeutGnd"><DAI name="setVal" sAddr="section2:earthing"><Val sGroup="1">unknown</Val><Val sGroup="2">unknown</Val><Val sGroup="3">unknown</Val><Val sGroup="4">unknown</Val></DAI></DOI>
            <DOI name="StrPct"><SDI name="setMag"><DAI name="f" sAddr="section2:start_pct"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="RatioSet"><SDI name="setMag"><DAI name="f" sAddr="section2:ratio_set"><Val sGroup="1">1</Val><Val sGroup="2">1</Val><Val sGroup="3">1</Val><Val sGroup="4">1</Val></DAI></SDI></DOI>
            <DOI name="EFStrPct"><SDI name="setMag"><DAI name="f" sAddr="section2:earth_start_pct"><Val sGroup="1">15</Val><Val sGroup="2">15</Val><Val sGroup="3">15</Val><Val sGroup="4">15</Val></DAI></SDI></DOI>
            <DOI name="EFDlTmms"><DAI name="setVal" sAddr="section2:earth_delay_s*1000"><Val sGroup="1">60</Val><Val sGroup="2">60</Val><Val sGroup="3">60</Val><Val sGroup="4">60</Val></DAI></DOI>
            <DOI name="EFTrEna"><DAI name="setVal" sAddr="section2:earth_trip"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="PeerDlTmms"><DAI name="setVal" sAddr="section2:peer_delay_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="TieRelEna"><DAI name="setVal" sAddr="section2:releases_tie"><Val sGroup="1">false</Val><Val sGroup="2">false</Val><Val sGroup="3">false</Val><Val sGroup="4">false</Val></DAI></DOI>
            <DOI name="TieDlTmms"><DAI name="setVal" sAddr="section2:tie_delay_s*1000"><Val sGroup="1">300</Val><Val sGroup="2">300</Val><Val sGroup="3">300</Val><Val sGroup="4">300</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="PTRC" inst="2" lnType="FG_PTRC_ab1dffb0" desc="Trip: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="section2:trip"/></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="RFLO" inst="2" lnType="FG_RFLO_35b2c0d0" desc="The fault's distance: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="FltZ"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:fault.impedance_ohm"/></SDI></SDI></DOI>
            <DOI name="FltDiskm"><SDI name="mag"><DAI name="f" sAddr="section2:fault.distance_km"/></SDI></DOI>
            <DOI name="FltDisPct"><SDI name="mag"><DAI name="f" sAddr="section2:fault.distance_pct"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="RBRF" inst="2" lnType="FG_RBRF_a8295561" desc="Breaker failure: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="OpEx"><DAI name="general" sAddr="section2:alarm.breaker"/></DOI>
            <DOI name="FailTmms"><DAI name="setVal" sAddr="section2:breaker_failure_s*1000"><Val sGroup="1">250</Val><Val sGroup="2">250</Val><Val sGroup="3">250</Val><Val sGroup="4">250</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
          <LN prefix="Lnk" lnClass="GGIO" inst="2" lnType="FG_GGIO_5e73c476" desc="To the other end: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tick"><DAI name="stVal" sAddr="section2:link.tick"/></DOI>
            <DOI name="Echo"><DAI name="stVal" sAddr="section2:link.echo"/></DOI>
            <DOI name="MeasRdy"><DAI name="stVal" sAddr="section2:link.ready"/></DOI>
            <DOI name="WinAge"><SDI name="mag"><DAI name="f" sAddr="section2:window.age_ms"/></SDI></DOI>
            <DOI name="WinAng"><SDI name="mag"><DAI name="f" sAddr="section2:window.angle_deg"/></SDI></DOI>
            <DOI name="WinAngDbt"><SDI name="mag"><DAI name="f" sAddr="section2:window.doubt_deg"/></SDI></DOI>
            <DOI name="WinSettled"><DAI name="stVal" sAddr="section2:window.settled"/></DOI>
            <DOI name="WinHeavy"><DAI name="stVal" sAddr="section2:window.heavy"/></DOI>
            <DOI name="VirtZZer"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:impedance.zero"/></SDI></SDI></DOI>
            <DOI name="VirtZPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:impedance.positive"/></SDI></SDI></DOI>
            <DOI name="VirtZNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:impedance.negative"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:change.ia"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:change.ib"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:change.ic"/></SDI></SDI></DOI>
            <DOI name="LodAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:load.ia"/></SDI></SDI></DOI>
            <DOI name="LodAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:load.ib"/></SDI></SDI></DOI>
            <DOI name="LodAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:load.ic"/></SDI></SDI></DOI>
            <DOI name="ChgVPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:change.u1"/></SDI></SDI></DOI>
            <DOI name="ChgVNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:change.u2"/></SDI></SDI></DOI>
            <DOI name="EFAmp"><SDI name="mag"><DAI name="f" sAddr="section2:earth.current_a"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
          <LN lnClass="RDRE" inst="1" lnType="FG_RDRE_3176402d" desc="Fault records">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="RcdMade"><DAI name="stVal" sAddr="device:record.made"/></DOI>
            <DOI name="RcdStr"><DAI name="stVal" sAddr="device:record.started"/></DOI>
            <DOI name="FltNum"><DAI name="stVal" sAddr="device:record.number"/></DOI>
            <DOI name="MemUsed"><DAI name="stVal" sAddr="device:record.memory_pct"/></DOI>
            <DOI name="RcdTrg"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:record"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="MEAS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="Measurements">
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="A" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="2" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="2" doName="A" fc="MX"/>
            </DataSet>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
          </LN0>
          <LN prefix="Sec" lnClass="MMXU" inst="1" lnType="FG_MMXU_fc943246" desc="Measurements: MN.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.c"/></SDI></SDI></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.c"/></SDI></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>MN.N</Val></DAI></DOI>
          </LN>
          <LN prefix="Sec" lnClass="MMXU" inst="2" lnType="FG_MMXU_fc943246" desc="Measurements: NP.N">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:voltage.c"/></SDI></SDI></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section2:current.c"/></SDI></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.N</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="SYS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="The device">
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="WrmStr" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrcTyp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSyn" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmAcc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmChSt1" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="5" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="5" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="5" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="5" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="6" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="6" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="6" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="6" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="7" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="7" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="7" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="7" doName="RxConfRevNum" fc="ST"/>
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTm" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTmMax" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopOvCnt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="2" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="4" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="5" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="6" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="7" doName="LastStNum" fc="ST"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Log name="Journal"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_4a52c299" desc="The device">
            <DOI name="PhyHealth"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="WrmStr"><DAI name="stVal" sAddr="device:restarts"/></DOI>
            <DOI name="Sim"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:simulation"/></SDI><DAI name="stVal" sAddr="device:simulation"><Val>false</Val></DAI></DOI>
            <DOI name="LoopTm"><SDI name="mag"><DAI name="f" sAddr="device:loop.mean_us"/></SDI></DOI>
            <DOI name="LoopTmMax"><SDI name="mag"><DAI name="f" sAddr="device:loop.max_us"/></SDI></DOI>
            <DOI name="LoopOvCnt"><DAI name="stVal" sAddr="device:loop.overruns"/></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:samples.lost"/></DOI>
          </LN>
          <LN lnClass="LTMS" inst="1" lnType="FG_LTMS_78b676bc" desc="The clock">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="TmSrc"><DAI name="stVal" sAddr="device:time.source"/></DOI>
            <DOI name="TmSrcTyp"><DAI name="stVal" sAddr="device:time.source_type"><Val>Unknown</Val></DAI></DOI>
            <DOI name="TmSyn"><DAI name="stVal" sAddr="device:time.sync"><Val>InternalClock</Val></DAI></DOI>
            <DOI name="TmAcc"><DAI name="stVal" sAddr="device:time.accuracy"/></DOI>
            <DOI name="TmChSt1"><DAI name="stVal" sAddr="device:time.ok"/></DOI>
          </LN>
          <LN lnClass="LSVS" inst="1" lnType="FG_LSVS_50676be8" desc="Sampled Values">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:sv.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:sv.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:sv.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:sv.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>MU3MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.1.lost"/></DOI>
          </LN>
          <LN lnClass="LSVS" inst="2" lnType="FG_LSVS_50676be8" desc="Sampled Values">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:sv.2.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:sv.2.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:sv.2.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:sv.2.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>MU4MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.2.lost"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="1" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>CB2CTRL/LLN0.gcbStatus</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.1.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="2" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.2.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.2.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.2.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.2.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF2LINE/LLN0.gcbSection2</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.2.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="3" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.3.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.3.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.3.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.3.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF1LINE/LLN0.gcbPeer1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.3.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="4" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.4.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.4.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.4.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.4.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF1LINE/LLN0.gcbSection1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.4.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="5" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.5.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.5.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.5.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.5.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>CB3CTRL/LLN0.gcbStatus</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.5.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="6" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.6.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.6.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.6.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.6.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF3LINE/LLN0.gcbPeer1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.6.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="7" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.7.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.7.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.7.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.7.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF3LINE/LLN0.gcbSection1</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.7.st_num"/></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
    <AccessPoint name="P1">
      <ServerAt apName="S1"/>
    </AccessPoint>
  </IED>
  <IED name="EF3" type="Flexground" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Device xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="NP.P" node="LINE/PDIF1"/>
      </fg:Device>
    </Private>
    <Services nameLength="64">
      <DynAssociation/>
      <SettingGroups>
        <SGEdit/>
      </SettingGroups>
      <GetDirectory/>
      <GetDataObjectDefinition/>
      <DataObjectDirectory/>
      <GetDataSetValue/>
      <DataSetDirectory/>
      <ConfDataSet max="1000" modify="true"/>
      <ReadWrite/>
      <ConfReportControl max="1000" bufConf="true"/>
      <GetCBValues/>
      <ConfLogControl max="1000"/>
      <ReportSettings cbName="Conf" datSet="Conf" rptID="Dyn" optFields="Dyn" bufTime="Dyn" trgOps="Dyn" intgPd="Dyn" resvTms="true" owner="true"/>
      <LogSettings cbName="Conf" datSet="Conf" logEna="Dyn" trgOps="Conf" intgPd="Conf"/>
      <GSESettings cbName="Conf" datSet="Conf" appID="Conf"/>
      <GOOSE max="1000"/>
      <FileHandling/>
      <ConfLNs fixPrefix="true" fixLnInst="true"/>
      <ClientServices goose="true" sv="true" supportsLdName="true" noIctBinding="false"/>
      <ConfLdName/>
      <SupSubscription maxGo="3" maxSv="1"/>
      <ValueHandling setToRO="false"/>
    </Services>
    <AccessPoint name="S1">
      <Server>
        <Authentication/>
        <LDevice inst="LINE">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_6776c2da" desc="Line protection">
            <DataSet name="dsPeer1" desc="To the other end">
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Tick" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="Echo" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="MeasRdy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAge" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAng" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinAngDbt" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinSettled" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="WinHeavy" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZZer" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="VirtZNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsA" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsB" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="LodAPhsC" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVPs" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="ChgVNg" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" daName="dirGeneral" fc="ST"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="mag.f" fc="MX"/>
              <FCDA ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="1" doName="EFAmp" daName="q" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsSection1" desc="To the breaker, the tie switch and the next section">
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="q" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="stVal" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Mod" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="Blk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EFStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltRatio" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FltCnt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="EndOpn" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieBlk" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="FctSt" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="PeerAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="CTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PDIF" lnInst="1" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltZ" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDiskm" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RFLO" lnInst="1" doName="FltDisPct" fc="MX"/>
              <FCDA ldInst="LINE" lnClass="RBRF" lnInst="1" doName="OpEx" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST"/>
              <FCDA ldInst="LINE" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:ua" desc="NP.P: Phase A to earth" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ub" desc="NP.P: Phase B to earth" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:uc" desc="NP.P: Phase C to earth" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ia" desc="NP.P: Phase A, into the section" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ib" desc="NP.P: Phase B, into the section" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:ic" desc="NP.P: Phase C, into the section" pServT="SMV" iedName="MU5" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="section1:residual_current" desc="NP.P: 3I0 from a core-balance CT, into the section" pServT="SMV"/>
              <ExtRef intAddr="section1:breaker.closed" desc="NP.P: This end's breaker is closed. Without it no tie is released" pServT="GOOSE" iedName="CB4" ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" serviceType="GOOSE" srcLDInst="CTRL" srcLNClass="LLN0" srcCBName="gcbStatus"/>
              <ExtRef intAddr="section1:tie.blocked" desc="NP.P: `tie.block` of the next section towards the tie switch" pServT="GOOSE"/>
              <ExtRef intAddr="section1:peer.link.tick" desc="NP.P: This end's sample count at its latest message" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Tick" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.link.echo" desc="NP.P: The latest tick heard from the peer" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="Echo" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.link.ready" desc="NP.P: This end is measuring" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="MeasRdy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.window.age_ms" desc="NP.P: The time since the disturbance began; 0 if there is none" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAge" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.window.angle_deg" desc="NP.P: The angle of the remembered voltage at the window's end" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAng" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.window.doubt_deg" desc="NP.P: How far that angle may be off; 180 without a voltage" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinAngDbt" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.window.settled" desc="NP.P: The currents are clean sinusoids" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinSettled" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.window.heavy" desc="NP.P: The current has been high enough to saturate a CT" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="WinHeavy" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.start" desc="NP.P: The current has changed by the start setting" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.direction" desc="NP.P: Forward is into the section" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="Str" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.impedance.zero" desc="NP.P: The zero-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZZer" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.impedance.positive" desc="NP.P: The positive-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.impedance.negative" desc="NP.P: The negative-sequence virtual impedance" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="VirtZNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.change.ia" desc="NP.P: The change of current A" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.change.ib" desc="NP.P: The change of current B" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.change.ic" desc="NP.P: The change of current C" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.load.ia" desc="NP.P: Current A before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsA" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.load.ib" desc="NP.P: Current B before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsB" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.load.ic" desc="NP.P: Current C before the change" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="LodAPhsC" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.change.u1" desc="NP.P: The change of the positive-sequence voltage at the middle" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVPs" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.change.u2" desc="NP.P: The change of the negative-sequence voltage at the middle" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="ChgVNg" daName="cVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.earth.start" desc="NP.P: An earth fault has displaced the neutral" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.earth.direction" desc="NP.P: The earth fault's direction" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EFStr" daName="dirGeneral" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.earth.current_a" desc="NP.P: The residual current behind that direction; forward is positive" pServT="GOOSE" iedName="EF2" ldInst="LINE" prefix="Lnk" lnClass="GGIO" lnInst="2" doName="EFAmp" daName="mag.f" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.open" desc="NP.P: This end's breaker is open and carries no current" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="2" doName="EndOpn" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
              <ExtRef intAddr="section1:peer.trip" desc="NP.P: Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection2"/>
              <ExtRef intAddr="section1:peer.alarm.breaker" desc="NP.P: The breaker did not open when tripped" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="RBRF" lnInst="2" doName="OpEx" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbPeer2"/>
            </Inputs>
            <Log name="Journal"/>
            <GSEControl name="gcbPeer1" datSet="dsPeer1" confRev="1" appID="EF3_Peer1"/>
            <GSEControl name="gcbSection1" datSet="dsSection1" confRev="1" appID="EF3_Section1"/>
            <SettingControl numOfSGs="4" actSG="1"/>
          </LN0>
          <LN lnClass="PDIF" inst="1" lnType="FG_PDIF_fea6fead" desc="Section location: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:mode"/></SDI><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="section1:start"/><DAI name="dirGeneral" sAddr="section1:direction"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="section1:fault"/><DAI name="phsA" sAddr="section1:fault.a"/><DAI name="phsB" sAddr="section1:fault.b"/><DAI name="phsC" sAddr="section1:fault.c"/></DOI>
            <DOI name="Blk"><DAI name="stVal" sAddr="section1:blocked"/></DOI>
            <DOI name="FltIndRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="section1:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="EFStr"><DAI name="general" sAddr="section1:earth.start"/><DAI name="dirGeneral" sAddr="section1:earth.direction"/></DOI>
            <DOI name="FltRatio"><SDI name="mag"><DAI name="f" sAddr="section1:fault.ratio"/></SDI></DOI>
            <DOI name="FltCnt"><DAI name="stVal" sAddr="section1:fault.count"/></DOI>
            <DOI name="EndOpn"><DAI name="stVal" sAddr="section1:open"/></DOI>
            <DOI name="TieRel"><DAI name="stVal" sAddr="section1:tie.release"/></DOI>
            <DOI name="TieBlk"><DAI name="stVal" sAddr="section1:tie.block"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="section1:state"/></DOI>
            <DOI name="PeerAlm"><DAI name="stVal" sAddr="section1:alarm.peer"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="section1:alarm.samples"/></DOI>
            <DOI name="CTAlm"><DAI name="stVal" sAddr="section1:alarm.ct"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="section1:alarm.vt"/></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="section1:nominal_kv"><Val sGroup="1">13.8</Val><Val sGroup="2">13.8</Val><Val sGroup="3">13.8</Val><Val sGroup="4">13.8</Val></DAI></SDI></DOI>
            <DOI name="NomA"><SDI name="setMag"><DAI name="f" sAddr="section1:rated_a"><Val sGroup="1">400</Val><Val sGroup="2">400</Val><Val sGroup="3">400</Val><Val sGroup="4">400</Val></DAI></SDI></DOI>
            <DOI name="SecR1"><SDI name="setMag"><DAI name="f" sAddr="section1:r1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX1"><SDI name="setMag"><DAI name="f" sAddr="section1:x1_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecR0"><SDI name="setMag"><DAI name="f" sAddr="section1:r0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="SecX0"><SDI name="setMag"><DAI name="f" sAddr="section1:x0_ohm"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="LinLenkm"><SDI name="setMag"><DAI name="f" sAddr="section1:length_km"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="TappedA"><SDI name="setMag"><DAI name="f" sAddr="section1:tapped_a"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="NeutGnd"><DAI name="setVal" sAddr="section1:earthing"><Val sGroup="1">unknown</Val><Val sGroup="2">unknown</Val><Val sGroup="3">unknown</Val><Val sGroup="4">unknown</Val></DAI></DOI>
            <DOI name="StrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:start_pct"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="RatioSet"><SDI name="setMag"><DAI name="f" sAddr="section1:ratio_set"><Val sGroup="1">1</Val><Val sGroup="2">1</Val><Val sGroup="3">1</Val><Val sGroup="4">1</Val></DAI></SDI></DOI>
            <DOI name="EFStrPct"><SDI name="setMag"><DAI name="f" sAddr="section1:earth_start_pct"><Val sGroup="1">15</Val><Val sGroup="2">15</Val><Val sGroup="3">15</Val><Val sGroup="4">15</Val></DAI></SDI></DOI>
            <DOI name="EFDlTmms"><DAI name="setVal" sAddr="section1:earth_delay_s*1000"><Val sGroup="1">60</Val><Val sGroup="2">60</Val><Val sGroup="3">60</Val><Val sGroup="4">60</Val></DAI></DOI>
            <DOI name="EFTrEna"><DAI name="setVal" sAddr="section1:earth_trip"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="PeerDlTmms"><DAI name="setVal" sAddr="section1:peer_delay_s*1000"><Val sGroup="1">100</Val><Val sGroup="2">100</Val><Val sGroup="3">100</Val><Val sGroup="4">100</Val></DAI></DOI>
            <DOI name="TieRelEna"><DAI name="setVal" sAddr="section1:releases_tie"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="TieDlTmms"><DAI name="setVal" sAddr="section1:tie_delay_s*1000"><Val sGroup="1">300</Val><Val sGroup="2">300</Val><Val sGroup="3">300</Val><Val sGroup="4">300</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
          <LN lnClass="PTRC" inst="1" lnType="FG_PTRC_ab1dffb0" desc="Trip: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="section1:trip"/></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
          <LN lnClass="RFLO" inst="1" lnType="FG_RFLO_35b2c0d0" desc="The fault's distance: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="FltZ"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:fault.impedance_ohm"/></SDI></SDI></DOI>
            <DOI name="FltDiskm"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_km"/></SDI></DOI>
            <DOI name="FltDisPct"><SDI name="mag"><DAI name="f" sAddr="section1:fault.distance_pct"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
          <LN lnClass="RBRF" inst="1" lnType="FG_RBRF_a8295561" desc="Breaker failure: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="OpEx"><DAI name="general" sAddr="section1:alarm.breaker"/></DOI>
            <DOI name="FailTmms"><DAI name="setVal" sAddr="section1:breaker_failure_s*1000"><Val sGroup="1">250</Val><Val sGroup="2">250</Val><Val sGroup="3">250</Val><Val sGroup="4">250</Val></DAI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
          <LN prefix="Lnk" lnClass="GGIO" inst="1" lnType="FG_GGIO_5e73c476" desc="To the other end: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tick"><DAI name="stVal" sAddr="section1:link.tick"/></DOI>
            <DOI name="Echo"><DAI name="stVal" sAddr="section1:link.echo"/></DOI>
            <DOI name="MeasRdy"><DAI name="stVal" sAddr="section1:link.ready"/></DOI>
            <DOI name="WinAge"><SDI name="mag"><DAI name="f" sAddr="section1:window.age_ms"/></SDI></DOI>
            <DOI name="WinAng"><SDI name="mag"><DAI name="f" sAddr="section1:window.angle_deg"/></SDI></DOI>
            <DOI name="WinAngDbt"><SDI name="mag"><DAI name="f" sAddr="section1:window.doubt_deg"/></SDI></DOI>
            <DOI name="WinSettled"><DAI name="stVal" sAddr="section1:window.settled"/></DOI>
            <DOI name="WinHeavy"><DAI name="stVal" sAddr="section1:window.heavy"/></DOI>
            <DOI name="VirtZZer"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.zero"/></SDI></SDI></DOI>
            <DOI name="VirtZPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.positive"/></SDI></SDI></DOI>
            <DOI name="VirtZNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:impedance.negative"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ia"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ib"/></SDI></SDI></DOI>
            <DOI name="ChgAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.ic"/></SDI></SDI></DOI>
            <DOI name="LodAPhsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ia"/></SDI></SDI></DOI>
            <DOI name="LodAPhsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ib"/></SDI></SDI></DOI>
            <DOI name="LodAPhsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:load.ic"/></SDI></SDI></DOI>
            <DOI name="ChgVPs"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u1"/></SDI></SDI></DOI>
            <DOI name="ChgVNg"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:change.u2"/></SDI></SDI></DOI>
            <DOI name="EFAmp"><SDI name="mag"><DAI name="f" sAddr="section1:earth.current_a"/></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
          <LN lnClass="RDRE" inst="1" lnType="FG_RDRE_3176402d" desc="Fault records">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="RcdMade"><DAI name="stVal" sAddr="device:record.made"/></DOI>
            <DOI name="RcdStr"><DAI name="stVal" sAddr="device:record.started"/></DOI>
            <DOI name="FltNum"><DAI name="stVal" sAddr="device:record.number"/></DOI>
            <DOI name="MemUsed"><DAI name="stVal" sAddr="device:record.memory_pct"/></DOI>
            <DOI name="RcdTrg"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:record"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="MEAS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="Measurements">
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" prefix="Sec" lnClass="MMXU" lnInst="1" doName="A" fc="MX"/>
            </DataSet>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
          </LN0>
          <LN prefix="Sec" lnClass="MMXU" inst="1" lnType="FG_MMXU_fc943246" desc="Measurements: NP.P">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:voltage.c"/></SDI></SDI></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="section1:current.c"/></SDI></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>NP.P</Val></DAI></DOI>
          </LN>
        </LDevice>
        <LDevice inst="SYS">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_0de76c37" desc="The device">
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="PhyHealth" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="WrmStr" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="Sim" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSrcTyp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmSyn" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmAcc" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LTMS" lnInst="1" doName="TmChSt1" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="RxConfRevNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="St" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="SimSt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="NdsCom" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="RxConfRevNum" fc="ST"/>
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTm" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTmMax" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopOvCnt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="1" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="2" doName="LastStNum" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LGOS" lnInst="3" doName="LastStNum" fc="ST"/>
            </DataSet>
            <ReportControl name="brcbEvents" datSet="dsEvents" confRev="1" buffered="true" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="true" bufOvfl="true"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbEvents" datSet="dsEvents" confRev="1" buffered="false" bufTime="0" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <ReportControl name="urcbValues" datSet="dsValues" confRev="1" buffered="false" bufTime="500" intgPd="60000">
              <TrgOps dchg="true" qchg="true" dupd="false" period="false" gi="true"/>
              <OptFields seqNum="true" timeStamp="true" dataSet="true" reasonCode="true" configRef="true" entryID="false" bufOvfl="false"/>
              <RptEnabled max="4"/>
            </ReportControl>
            <LogControl name="lcbEvents" datSet="dsEvents" logName="Journal" logEna="true">
              <TrgOps dchg="true" qchg="true" gi="false"/>
            </LogControl>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <Log name="Journal"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_4a52c299" desc="The device">
            <DOI name="PhyHealth"><DAI name="stVal" sAddr="device:health"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="WrmStr"><DAI name="stVal" sAddr="device:restarts"/></DOI>
            <DOI name="Sim"><SDI name="Oper"><DAI name="ctlVal" sAddr="device:simulation"/></SDI><DAI name="stVal" sAddr="device:simulation"><Val>false</Val></DAI></DOI>
            <DOI name="LoopTm"><SDI name="mag"><DAI name="f" sAddr="device:loop.mean_us"/></SDI></DOI>
            <DOI name="LoopTmMax"><SDI name="mag"><DAI name="f" sAddr="device:loop.max_us"/></SDI></DOI>
            <DOI name="LoopOvCnt"><DAI name="stVal" sAddr="device:loop.overruns"/></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:samples.lost"/></DOI>
          </LN>
          <LN lnClass="LTMS" inst="1" lnType="FG_LTMS_78b676bc" desc="The clock">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="TmSrc"><DAI name="stVal" sAddr="device:time.source"/></DOI>
            <DOI name="TmSrcTyp"><DAI name="stVal" sAddr="device:time.source_type"><Val>Unknown</Val></DAI></DOI>
            <DOI name="TmSyn"><DAI name="stVal" sAddr="device:time.sync"><Val>InternalClock</Val></DAI></DOI>
            <DOI name="TmAcc"><DAI name="stVal" sAddr="device:time.accuracy"/></DOI>
            <DOI name="TmChSt1"><DAI name="stVal" sAddr="device:time.ok"/></DOI>
          </LN>
          <LN lnClass="LSVS" inst="1" lnType="FG_LSVS_50676be8" desc="Sampled Values">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:sv.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:sv.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:sv.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:sv.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>MU5MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.1.lost"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="1" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.1.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.1.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.1.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.1.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>CB4CTRL/LLN0.gcbStatus</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.1.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="2" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.2.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.2.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.2.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.2.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF2LINE/LLN0.gcbPeer2</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.2.st_num"/></DOI>
          </LN>
          <LN lnClass="LGOS" inst="3" lnType="FG_LGOS_2590a923" desc="GOOSE">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="St"><DAI name="stVal" sAddr="device:goose.3.ok"/></DOI>
            <DOI name="SimSt"><DAI name="stVal" sAddr="device:goose.3.simulated"/></DOI>
            <DOI name="NdsCom"><DAI name="stVal" sAddr="device:goose.3.needs_commissioning"/></DOI>
            <DOI name="RxConfRevNum"><DAI name="stVal" sAddr="device:goose.3.conf_rev"/></DOI>
            <DOI name="ConfRevNum"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="GoCBRef"><DAI name="setSrcRef"><Val>EF2LINE/LLN0.gcbSection2</Val></DAI></DOI>
            <DOI name="LastStNum"><DAI name="stVal" sAddr="device:goose.3.st_num"/></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
    <AccessPoint name="P1">
      <ServerAt apName="S1"/>
    </AccessPoint>
  </IED>
  <IED name="MU1" desc="A merging unit: North" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <SMVsc max="1"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="MU01">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="PhsMeas1">
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="1" smvID="MU1MU0101" smpRate="4800" smpMod="SmpPerSec" nofASDU="2">
              <SmvOpts sampleSynchronized="true"/>
            </SampledValueControl>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN prefix="I01A" lnClass="TCTR" inst="1" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="AR1" desc="A line's breaker and recloser: North" type="AR" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="line1" kind="line" name="North"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="dsStatus" desc="To the protection">
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="2" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="2" doName="Pos" daName="q" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="3" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="3" doName="Pos" daName="q" fc="ST"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="line1:blocked" desc="Do not reclose: the fault is still there" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="RREC" lnInst="1" doName="Blk" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbLine1"/>
              <ExtRef intAddr="line1:arc_out" desc="The secondary arc is out, so the dead time may be shortened" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="RREC" lnInst="1" doName="ArcOut" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbLine1"/>
              <ExtRef intAddr="line1:fallback" desc="The fault cannot be judged, so reclosing is left to the recloser" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="RREC" lnInst="1" doName="Fallback" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbLine1"/>
            </Inputs>
            <GSEControl name="gcbStatus" datSet="dsStatus" confRev="1" appID="AR1_Status"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Pole A">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="line1:breaker.a.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="2" lnType="FG_XCBR_c7b50ab0" desc="Pole B">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="line1:breaker.b.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="3" lnType="FG_XCBR_c7b50ab0" desc="Pole C">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="line1:breaker.c.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="MU2" desc="A merging unit: MN.M" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <SMVsc max="1"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="MU01">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="PhsMeas1">
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="1" smvID="MU2MU0101" smpRate="4800" smpMod="SmpPerSec" nofASDU="2">
              <SmvOpts sampleSynchronized="true"/>
            </SampledValueControl>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN prefix="I01A" lnClass="TCTR" inst="1" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="CB1" desc="A section's breaker: MN.M" type="CB" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="MN.M"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="dsStatus" desc="To the protection">
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:trip" desc="Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF1" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
            </Inputs>
            <GSEControl name="gcbStatus" datSet="dsStatus" confRev="1" appID="CB1_Status"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Breaker">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="section1:breaker.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="MU3" desc="A merging unit: MN.N" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <SMVsc max="1"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="MU01">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="PhsMeas1">
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="1" smvID="MU3MU0101" smpRate="4800" smpMod="SmpPerSec" nofASDU="2">
              <SmvOpts sampleSynchronized="true"/>
            </SampledValueControl>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN prefix="I01A" lnClass="TCTR" inst="1" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="CB2" desc="A section's breaker: MN.N" type="CB" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="MN.N"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="dsStatus" desc="To the protection">
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:trip" desc="Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
            </Inputs>
            <GSEControl name="gcbStatus" datSet="dsStatus" confRev="1" appID="CB2_Status"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Breaker">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="section1:breaker.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="TIE1" desc="A tie switch: MN.N" type="TIE" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="MN.N"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:tie.release" desc="The fault is isolated: close the tie switch, on the rising edge" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
            </Inputs>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Tie switch">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="MU4" desc="A merging unit: NP.N" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <SMVsc max="1"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="MU01">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="PhsMeas1">
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="1" smvID="MU4MU0101" smpRate="4800" smpMod="SmpPerSec" nofASDU="2">
              <SmvOpts sampleSynchronized="true"/>
            </SampledValueControl>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN prefix="I01A" lnClass="TCTR" inst="1" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="CB3" desc="A section's breaker: NP.N" type="CB" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section2" kind="section" name="NP.N"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="dsStatus" desc="To the protection">
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section2:trip" desc="Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF2" ldInst="LINE" lnClass="PTRC" lnInst="2" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection2"/>
            </Inputs>
            <GSEControl name="gcbStatus" datSet="dsStatus" confRev="1" appID="CB3_Status"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Breaker">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="section2:breaker.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="MU5" desc="A merging unit: NP.P" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <SMVsc max="1"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="MU01">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="PhsMeas1">
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="I01N" lnClass="TCTR" lnInst="4" doName="AmpSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="q" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="instMag.i" fc="MX"/>
              <FCDA ldInst="MU01" prefix="U01N" lnClass="TVTR" lnInst="4" doName="VolSv" daName="q" fc="MX"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="1" smvID="MU5MU0101" smpRate="4800" smpMod="SmpPerSec" nofASDU="2">
              <SmvOpts sampleSynchronized="true"/>
            </SampledValueControl>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN prefix="I01A" lnClass="TCTR" inst="1" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>60</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="CB4" desc="A section's breaker: NP.P" type="CB" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="NP.P"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DataSet name="dsStatus" desc="To the protection">
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="stVal" fc="ST"/>
              <FCDA ldInst="CTRL" lnClass="XCBR" lnInst="1" doName="Pos" daName="q" fc="ST"/>
            </DataSet>
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:trip" desc="Open this end's breaker, and the peer's" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
            </Inputs>
            <GSEControl name="gcbStatus" datSet="dsStatus" confRev="1" appID="CB4_Status"/>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Breaker">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Pos"><DAI name="stVal" sAddr="section1:breaker.closed"/></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <IED name="TIE2" desc="A tie switch: NP.P" type="TIE" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Equipment xmlns:fg="urn:flexground:scl" version="1" frequency="60">
        <fg:Function id="section1" kind="section" name="NP.P"/>
      </fg:Equipment>
    </Private>
    <Services nameLength="64">
      <ConfDataSet max="1" modify="false"/>
      <GOOSE max="1"/>
      <ClientServices goose="true"/>
    </Services>
    <AccessPoint name="P1">
      <Server>
        <Authentication/>
        <LDevice inst="CTRL">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_642ce060">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Mod"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Health"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="section1:tie.release" desc="The fault is isolated: close the tie switch, on the rising edge" pServT="GOOSE" iedName="EF3" ldInst="LINE" lnClass="PDIF" lnInst="1" doName="TieRel" daName="stVal" serviceType="GOOSE" srcLDInst="LINE" srcLNClass="LLN0" srcCBName="gcbSection1"/>
            </Inputs>
          </LN0>
          <LN lnClass="LPHD" inst="1" lnType="FG_LPHD_69c91482">
            <DOI name="PhyHealth"><DAI name="stVal"><Val>Ok</Val></DAI></DOI>
            <DOI name="Proxy"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
          <LN lnClass="XCBR" inst="1" lnType="FG_XCBR_c7b50ab0" desc="Tie switch">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Loc"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="OpCnt"><DAI name="stVal"><Val>0</Val></DAI></DOI>
            <DOI name="BlkOpn"><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="BlkCls"><DAI name="stVal"><Val>false</Val></DAI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <DataTypeTemplates>
    <LNodeType id="FG_LLN0_6776c2da" lnClass="LLN0">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="NamPlt" type="FG_LPL_64dffead" desc="The name plate"/>
      <DO name="Mod" type="FG_ENC_c015287b" desc="The mode"/>
      <DO name="Health" type="FG_ENS_25233681" desc="The device's health"/>
    </LNodeType>
    <LNodeType id="FG_RREC_91d61013" lnClass="RREC">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Mod" type="FG_ENC_c015287b" desc="The mode"/>
      <DO name="Blk" type="FG_SPS_849fc9e4" desc="Do not reclose: the fault is still there"/>
      <DO name="OpCls" type="FG_ACT_6e876c8a" desc="Never set: the recloser closes the breaker"/>
      <DO name="AutoRecSt" type="FG_ENS_5ab3e77e" desc="Not known here: the recloser has it"/>
      <DO name="FltIndRs" type="FG_SPC_06969b09" desc="Reset the verdict"/>
      <DO name="ArcOut" type="FG_SPS_e57044ec" desc="The secondary arc is out, so the dead time may be shortened"/>
      <DO name="Fallback" type="FG_SPS_e57044ec" desc="The fault cannot be judged, so reclosing is left to the recloser"/>
      <DO name="FltPhs" type="FG_ENS_a0b6057f" desc="The open phase"/>
      <DO name="FltNature" type="FG_ENS_ddc29ac2" desc="What the open phase's voltage says of the fault"/>
      <DO name="ArcTm" type="FG_MV_d6e8e3a9" desc="From the pole's opening until the secondary arc went out"/>
      <DO name="PrintedBlk" type="FG_SPS_e57044ec" desc="The verdict of the paper's rule as printed"/>
      <DO name="OpnPhV" type="FG_MV_49c1fc02" desc="The open phase's voltage"/>
      <DO name="OpnPhAng" type="FG_MV_87d658d3" desc="Its angle against the sum of the sound phases"/>
      <DO name="OpnPhSwg" type="FG_MV_87d658d3" desc="That angle's greatest distance from its mean in the window"/>
      <DO name="DeadTmCnt" type="FG_INS_b72f1e45" desc="Single-pole dead times since start"/>
      <DO name="BlkCnt" type="FG_INS_b72f1e45" desc="Blocked recloses since start"/>
      <DO name="FctSt" type="FG_ENS_60436495" desc="What the function is doing"/>
      <DO name="SmpAlm" type="FG_SPS_e57044ec" desc="Samples are missing or invalid"/>
      <DO name="VTAlm" type="FG_SPS_e57044ec" desc="A voltage transformer or its fuse has failed"/>
      <DO name="PosAlm" type="FG_SPS_e57044ec" desc="The breaker's position is not known, or disagrees with the currents"/>
      <DO name="Rec1Tmms1" type="FG_ING_f595d5d7" desc="The recloser's single-pole dead time, from the pole's opening to its closing"/>
      <DO name="NomV" type="FG_ASG_86774006" desc="The line's rated line voltage"/>
      <DO name="LinLenkm" type="FG_ASG_da81404b" desc="The line's length"/>
      <DO name="R1PerKm" type="FG_ASG_8863ba00" desc="The positive-sequence resistance"/>
      <DO name="X1PerKm" type="FG_ASG_8863ba00" desc="The positive-sequence reactance"/>
      <DO name="R0PerKm" type="FG_ASG_8863ba00" desc="The zero-sequence resistance"/>
      <DO name="X0PerKm" type="FG_ASG_8863ba00" desc="The zero-sequence reactance"/>
      <DO name="BlkLeadTmms" type="FG_ING_df440491" desc="How long before the dead time ends the block is given"/>
      <DO name="OpnPoleA" type="FG_ASG_c8f65413" desc="A pole with less current may be open"/>
      <DO name="SelCrit" type="FG_ENG_b4c099d3" desc="What decides the block"/>
      <DO name="WinTmms" type="FG_ING_c649ce24" desc="How long the open phase must look faulted"/>
      <DO name="AngBnd" type="FG_ASG_b8dc1bea" desc="How far a faulted phase's angle may stray from its mean"/>
      <DO name="GndPct" type="FG_ASG_a73822b3" desc="Below this share of the sound phases' voltage the open phase is earthed, in %"/>
      <DO name="PolPct" type="FG_ASG_bd6131c2" desc="The least voltage on the sound phases at which the open phase is judged, in %"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_PDIF_fea6fead" lnClass="PDIF">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Mod" type="FG_ENC_c015287b" desc="The mode"/>
      <DO name="Str" type="FG_ACD_4b9b0dd2" desc="The current has changed by the start setting"/>
      <DO name="Op" type="FG_ACT_e95c34ea" desc="A fault was found inside the section"/>
      <DO name="Blk" type="FG_SPS_849fc9e4" desc="The function cannot trip"/>
      <DO name="FltIndRs" type="FG_SPC_06969b09" desc="Reset the verdict"/>
      <DO name="EFStr" type="FG_ACD_f2325388" desc="An earth fault has displaced the neutral"/>
      <DO name="FltRatio" type="FG_MV_12706a2c" desc="K at the decision"/>
      <DO name="FltCnt" type="FG_INS_b72f1e45" desc="Faults inside since start"/>
      <DO name="EndOpn" type="FG_SPS_e57044ec" desc="This end's breaker is open and carries no current"/>
      <DO name="TieRel" type="FG_SPS_e57044ec" desc="The fault is isolated: close the tie switch, on the rising edge"/>
      <DO name="TieBlk" type="FG_SPS_e57044ec" desc="This section, or one nearer the tie, may hold a fault that is not isolated"/>
      <DO name="FctSt" type="FG_ENS_3e683254" desc="What the function is doing"/>
      <DO name="PeerAlm" type="FG_SPS_e57044ec" desc="The peer is silent, late, in test mode or not measuring"/>
      <DO name="SmpAlm" type="FG_SPS_e57044ec" desc="Samples are missing or invalid"/>
      <DO name="CTAlm" type="FG_SPS_e57044ec" desc="The ends' load currents disagree: a CT is open or reversed"/>
      <DO name="VTAlm" type="FG_SPS_e57044ec" desc="Current flows, but a voltage is missing"/>
      <DO name="NomV" type="FG_ASG_26e25701" desc="The section's line voltage"/>
      <DO name="NomA" type="FG_ASG_2b8c84c7" desc="The section's rated current"/>
      <DO name="SecR1" type="FG_ASG_243f6d97" desc="The whole section's positive-sequence resistance"/>
      <DO name="SecX1" type="FG_ASG_243f6d97" desc="The whole section's positive-sequence reactance"/>
      <DO name="SecR0" type="FG_ASG_d9f4243b" desc="The whole section's zero-sequence resistance"/>
      <DO name="SecX0" type="FG_ASG_d9f4243b" desc="The whole section's zero-sequence reactance"/>
      <DO name="LinLenkm" type="FG_ASG_da81404b" desc="The section's length"/>
      <DO name="TappedA" type="FG_ASG_62e84b12" desc="The most load, generation and charging current that lies between the two ends"/>
      <DO name="NeutGnd" type="FG_ENG_7f44340f" desc="How the network's neutral is earthed"/>
      <DO name="StrPct" type="FG_ASG_62b86836" desc="The change of a phase's current that starts the function, of rated current, in %"/>
      <DO name="RatioSet" type="FG_ASG_083baa3d" desc="The ratio K of the virtual impedances that means a fault inside"/>
      <DO name="EFStrPct" type="FG_ASG_78fc3019" desc="The rise of the neutral voltage that means an earth fault, in %"/>
      <DO name="EFDlTmms" type="FG_ING_b2d903ba" desc="How long an earth fault must last"/>
      <DO name="EFTrEna" type="FG_SPG_288389f7" desc="Trip for an earth fault found by direction"/>
      <DO name="PeerDlTmms" type="FG_ING_273416d4" desc="The longest round trip: a slower peer blocks"/>
      <DO name="TieRelEna" type="FG_SPG_288389f7" desc="Release the tie switch"/>
      <DO name="TieDlTmms" type="FG_ING_44b47be7" desc="The wait from both ends open to the release"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_PTRC_ab1dffb0" lnClass="PTRC">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Tr" type="FG_ACT_6e876c8a" desc="Open this end's breaker, and the peer's"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_RFLO_35b2c0d0" lnClass="RFLO">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="FltZ" type="FG_CMV_3e57bb7b" desc="The line's positive-sequence impedance up to the fault"/>
      <DO name="FltDiskm" type="FG_MV_d2f5e985" desc="The distance from this end"/>
      <DO name="FltDisPct" type="FG_MV_12706a2c" desc="The distance from this end, of the section's length, in %"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_RBRF_a8295561" lnClass="RBRF">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="OpEx" type="FG_ACT_6e876c8a" desc="The breaker did not open when tripped"/>
      <DO name="FailTmms" type="FG_ING_6bbc0bf5" desc="The trip has failed if the breaker is not open by then"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_GGIO_5e73c476" lnClass="GGIO">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Tick" type="FG_INS_b72f1e45" desc="This end's sample count at its latest message"/>
      <DO name="Echo" type="FG_INS_b72f1e45" desc="The latest tick heard from the peer"/>
      <DO name="MeasRdy" type="FG_SPS_e57044ec" desc="This end is measuring"/>
      <DO name="WinAge" type="FG_MV_2124c042" desc="The time since the disturbance began; 0 if there is none"/>
      <DO name="WinAng" type="FG_MV_87d658d3" desc="The angle of the remembered voltage at the window's end"/>
      <DO name="WinAngDbt" type="FG_MV_87d658d3" desc="How far that angle may be off; 180 without a voltage"/>
      <DO name="WinSettled" type="FG_SPS_e57044ec" desc="The currents are clean sinusoids"/>
      <DO name="WinHeavy" type="FG_SPS_e57044ec" desc="The current has been high enough to saturate a CT"/>
      <DO name="VirtZZer" type="FG_CMV_a02ed991" desc="The zero-sequence virtual impedance"/>
      <DO name="VirtZPs" type="FG_CMV_a02ed991" desc="The positive-sequence virtual impedance"/>
      <DO name="VirtZNg" type="FG_CMV_a02ed991" desc="The negative-sequence virtual impedance"/>
      <DO name="ChgAPhsA" type="FG_CMV_b3125650" desc="The change of current A"/>
      <DO name="ChgAPhsB" type="FG_CMV_b3125650" desc="The change of current B"/>
      <DO name="ChgAPhsC" type="FG_CMV_b3125650" desc="The change of current C"/>
      <DO name="LodAPhsA" type="FG_CMV_b3125650" desc="Current A before the change"/>
      <DO name="LodAPhsB" type="FG_CMV_b3125650" desc="Current B before the change"/>
      <DO name="LodAPhsC" type="FG_CMV_b3125650" desc="Current C before the change"/>
      <DO name="ChgVPs" type="FG_CMV_dc668b83" desc="The change of the positive-sequence voltage at the middle"/>
      <DO name="ChgVNg" type="FG_CMV_dc668b83" desc="The change of the negative-sequence voltage at the middle"/>
      <DO name="EFAmp" type="FG_MV_91034907" desc="The residual current behind that direction; forward is positive"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_RDRE_3176402d" lnClass="RDRE">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="RcdMade" type="FG_SPS_849fc9e4" desc="A record is complete"/>
      <DO name="RcdStr" type="FG_SPS_849fc9e4" desc="A record is being taken"/>
      <DO name="FltNum" type="FG_INS_c5ff39c3" desc="The last record's number"/>
      <DO name="MemUsed" type="FG_INS_c5ff39c3" desc="The part of the records' space that is used, in %"/>
      <DO name="RcdTrg" type="FG_SPC_b5ec94f8" desc="Take a record now"/>
    </LNodeType>
    <LNodeType id="FG_LLN0_0de76c37" lnClass="LLN0">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="NamPlt" type="FG_LPL_64dffead" desc="The name plate"/>
      <DO name="Mod" type="FG_ENC_37a58a7a" desc="The mode"/>
      <DO name="Health" type="FG_ENS_25233681" desc="The device's health"/>
    </LNodeType>
    <LNodeType id="FG_MMXU_940b0e01" lnClass="MMXU">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="PhV" type="FG_WYE_89eda918" desc="The line's voltages"/>
      <DO name="A" type="FG_WYE_bf76467e" desc="The line's currents"/>
      <DO name="Hz" type="FG_MV_e4484629" desc="The power frequency"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_MMXU_fc943246" lnClass="MMXU">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="PhV" type="FG_WYE_89eda918" desc="This end's voltages"/>
      <DO name="A" type="FG_WYE_bf76467e" desc="The currents into the section"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_LPHD_4a52c299" lnClass="LPHD">
      <DO name="PhyNam" type="FG_DPL_c50205ad" desc="The name plate"/>
      <DO name="PhyHealth" type="FG_ENS_25233681" desc="The device's health"/>
      <DO name="Proxy" type="FG_SPS_849fc9e4" desc="False: this is the device itself"/>
      <DO name="WrmStr" type="FG_INS_c5ff39c3" desc="Restarts of the protection process"/>
      <DO name="Sim" type="FG_SPC_b5ec94f8" desc="Use simulated streams in place of the real ones"/>
      <DO name="LoopTm" type="FG_MV_903c32ba" desc="The protection loop's mean time"/>
      <DO name="LoopTmMax" type="FG_MV_903c32ba" desc="The protection loop's longest time"/>
      <DO name="LoopOvCnt" type="FG_INS_b72f1e45" desc="Turns of the loop that came too late"/>
      <DO name="LostSmp" type="FG_INS_b72f1e45" desc="Samples lost, of all streams"/>
    </LNodeType>
    <LNodeType id="FG_LTMS_78b676bc" lnClass="LTMS">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="TmSrc" type="FG_VSS_3cff8652" desc="The time's source"/>
      <DO name="TmSrcTyp" type="FG_ENS_2a121879" desc="The kind of source"/>
      <DO name="TmSyn" type="FG_ENS_18bf2e0f" desc="What the samples' clock follows"/>
      <DO name="TmAcc" type="FG_INS_c5ff39c3" desc="The significant bits of a time stamp's fraction"/>
      <DO name="TmChSt1" type="FG_SPS_849fc9e4" desc="The host's clock is synchronised and has not stepped"/>
    </LNodeType>
    <LNodeType id="FG_LSVS_50676be8" lnClass="LSVS">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="St" type="FG_SPS_849fc9e4" desc="The stream arrives and is used"/>
      <DO name="SimSt" type="FG_SPS_849fc9e4" desc="A simulated stream is used"/>
      <DO name="NdsCom" type="FG_SPS_849fc9e4" desc="The stream differs from its SCL"/>
      <DO name="RxConfRevNum" type="FG_INS_c5ff39c3" desc="The confRev that arrives"/>
      <DO name="ConfRevNum" type="FG_INS_c5ff39c3" desc="The confRev that is expected"/>
      <DO name="SvCBRef" type="FG_ORG_0acc7be5" desc="The control block that is subscribed to"/>
      <DO name="LostSmp" type="FG_INS_b72f1e45" desc="Samples lost"/>
    </LNodeType>
    <LNodeType id="FG_LGOS_2590a923" lnClass="LGOS">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="St" type="FG_SPS_849fc9e4" desc="The stream arrives and is used"/>
      <DO name="SimSt" type="FG_SPS_849fc9e4" desc="A simulated stream is used"/>
      <DO name="NdsCom" type="FG_SPS_849fc9e4" desc="The stream differs from its SCL"/>
      <DO name="RxConfRevNum" type="FG_INS_c5ff39c3" desc="The confRev that arrives"/>
      <DO name="ConfRevNum" type="FG_INS_c5ff39c3" desc="The confRev that is expected"/>
      <DO name="GoCBRef" type="FG_ORG_0acc7be5" desc="The control block that is subscribed to"/>
      <DO name="LastStNum" type="FG_INS_c5ff39c3" desc="The last stNum"/>
    </LNodeType>
    <LNodeType id="FG_LLN0_642ce060" lnClass="LLN0">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="NamPlt" type="FG_LPL_64dffead" desc="The name plate"/>
      <DO name="Mod" type="FG_ENC_37a58a7a" desc="The mode"/>
      <DO name="Health" type="FG_ENS_25233681"/>
    </LNodeType>
    <LNodeType id="FG_LPHD_69c91482" lnClass="LPHD">
      <DO name="PhyNam" type="FG_DPL_c50205ad" desc="The name plate"/>
      <DO name="PhyHealth" type="FG_ENS_25233681"/>
      <DO name="Proxy" type="FG_SPS_849fc9e4" desc="False: this is the device itself"/>
    </LNodeType>
    <LNodeType id="FG_TCTR_a96e3ba7" lnClass="TCTR">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="AmpSv" type="FG_SAV_4e7c6312"/>
      <DO name="ARtg" type="FG_ASG_9f6d8167"/>
      <DO name="HzRtg" type="FG_ASG_1c2465e1"/>
    </LNodeType>
    <LNodeType id="FG_TVTR_9d888dab" lnClass="TVTR">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="VolSv" type="FG_SAV_231002f8"/>
      <DO name="VRtg" type="FG_ASG_e077bc2b"/>
      <DO name="HzRtg" type="FG_ASG_1c2465e1"/>
    </LNodeType>
    <LNodeType id="FG_XCBR_c7b50ab0" lnClass="XCBR">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Pos" type="FG_DPC_7903853b" desc="The position"/>
      <DO name="Loc" type="FG_SPS_849fc9e4" desc="Local control"/>
      <DO name="OpCnt" type="FG_INS_c5ff39c3" desc="Operations"/>
      <DO name="BlkOpn" type="FG_SPC_e9498524" desc="Opening is blocked"/>
      <DO name="BlkCls" type="FG_SPC_e9498524" desc="Closing is blocked"/>
    </LNodeType>
    <DOType id="FG_ENS_adaf3ca9" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_BehaviourModeKind_758f9cca" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_LPL_64dffead" cdc="LPL">
      <DA name="vendor" fc="DC" bType="VisString255" valKind="RO"><Val>Flexground</Val></DA>
      <DA name="swRev" fc="DC" bType="VisString255" valKind="RO"><Val>1</Val></DA>
      <DA name="configRev" fc="DC" bType="VisString255" valKind="RO"><Val>1</Val></DA>
      <DA name="ldNs" fc="EX" bType="VisString255" valKind="RO"><Val>IEC 61850-7-4:2007B</Val></DA>
    </DOType>
    <DOType id="FG_ENC_c015287b" cdc="ENC">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_BehaviourModeKind_758f9cca" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="stSeld" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>sbo-with-enhanced-security</Val></DA>
      <DA name="sboTimeout" fc="CF" bType="INT32U" valKind="RO" dchg="true"><Val>30000</Val></DA>
      <DA name="operTimeout" fc="CF" bType="INT32U" valKind="RO" dchg="true"><Val>5000</Val></DA>
      <DA name="SBOw" fc="CO" bType="Struct" type="FG_SBOw_7fb3adc0"/>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_7fb3adc0"/>
      <DA name="Cancel" fc="CO" bType="Struct" type="FG_Cancel_4a1eef4b"/>
    </DOType>
    <DOType id="FG_ENS_25233681" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_HealthKind_5adf6136" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_SPS_849fc9e4" cdc="SPS">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ACT_6e876c8a" cdc="ACT">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ENS_5ab3e77e" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_AutoReclosingKind_56630ddb" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_SPC_06969b09" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>direct-with-normal-security</Val></DA>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_2069a4fe"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPS_e57044ec" cdc="SPS">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENS_a0b6057f" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_FltPhs_9a957f3a" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENS_ddc29ac2" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_FltNature_1fc4d81f" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_d6e8e3a9" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_4be682e1" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_49c1fc02" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_87d658d3" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_d77bf815" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_INS_b72f1e45" cdc="INS">
      <DA name="stVal" fc="ST" bType="INT32" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENS_60436495" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_FctSt_c6b39e23" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_f595d5d7" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>200</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>60000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
    </DOType>
    <DOType id="FG_ASG_86774006" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_cfbf19e5" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_81f33d66" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_1cb523bf" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_da81404b" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_a272135c" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_ae1d18f3" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_8863ba00" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_60376327" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_138e8595" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_df440491" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>10</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>1000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_c8f65413" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_81f33d66" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_3b51b7d0" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENG_b4c099d3" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_SelCrit_a7a2c49a"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_c649ce24" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>60</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>500</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_b8dc1bea" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_d77bf815" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_59be7a1e" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_7288b263" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_a73822b3" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_64a0fcb7" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_138e8595" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_bd6131c2" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_0c0047f8" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_6c197155" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_LPL_bf6433f2" cdc="LPL">
      <DA name="vendor" fc="DC" bType="VisString255" valKind="RO"><Val>Flexground</Val></DA>
      <DA name="swRev" fc="DC" bType="VisString255" valKind="RO"><Val>1</Val></DA>
      <DA name="dU" fc="DC" bType="Unicode255"/>
    </DOType>
    <DOType id="FG_ACD_4b9b0dd2" cdc="ACD">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirGeneral" fc="ST" bType="Enum" type="FG_FaultDirectionKind_147222dd" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ACT_e95c34ea" cdc="ACT">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="phsA" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="phsB" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="phsC" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ACD_f2325388" cdc="ACD">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirGeneral" fc="ST" bType="Enum" type="FG_FaultDirectionKind_147222dd" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_12706a2c" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENS_3e683254" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_FctSt_a336bc40" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_26e25701" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_cfbf19e5" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_e1ff02e3" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_1cb523bf" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_2b8c84c7" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_81f33d66" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_b0250edb" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_243f6d97" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_458bacd2" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_d9f4243b" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_cce27075" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_62e84b12" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_b0250edb" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENG_7f44340f" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_NeutGnd_6cd81775"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_62b86836" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_608d7774" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_eabb5f60" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_083baa3d" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_eeb3c893" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_2e694b01" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_78fc3019" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_608d7774" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_0e212d59" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_b2d903ba" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>40</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>7200000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPG_288389f7" cdc="SPG">
      <DA name="setVal" fc="SE" bType="BOOLEAN"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_273416d4" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>5</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>250</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_44b47be7" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>0</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>300000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_CMV_3e57bb7b" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
    </DOType>
    <DOType id="FG_MV_d2f5e985" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_a272135c" dchg="true"/>
    </DOType>
    <DOType id="FG_ING_6bbc0bf5" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>50</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>5000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
    </DOType>
    <DOType id="FG_MV_2124c042" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_CMV_a02ed991" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_CMV_b3125650" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_CMV_dc668b83" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_91034907" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_INS_c5ff39c3" cdc="INS">
      <DA name="stVal" fc="ST" bType="INT32" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_SPC_b5ec94f8" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>direct-with-normal-security</Val></DA>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_2069a4fe"/>
    </DOType>
    <DOType id="FG_ENC_37a58a7a" cdc="ENC">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_BehaviourModeKind_758f9cca" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>status-only</Val></DA>
    </DOType>
    <DOType id="FG_CMV_87255baa" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
    </DOType>
    <DOType id="FG_WYE_89eda918" cdc="WYE">
      <SDO name="phsA" type="FG_CMV_87255baa"/>
      <SDO name="phsB" type="FG_CMV_87255baa"/>
      <SDO name="phsC" type="FG_CMV_87255baa"/>
    </DOType>
    <DOType id="FG_CMV_3d731b4f" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
    </DOType>
    <DOType id="FG_WYE_bf76467e" cdc="WYE">
      <SDO name="phsA" type="FG_CMV_3d731b4f"/>
      <SDO name="phsB" type="FG_CMV_3d731b4f"/>
      <SDO name="phsC" type="FG_CMV_3d731b4f"/>
    </DOType>
    <DOType id="FG_MV_e4484629" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_883bc705" dchg="true"/>
    </DOType>
    <DOType id="FG_DPL_c50205ad" cdc="DPL">
      <DA name="vendor" fc="DC" bType="VisString255" valKind="RO"><Val>Flexground</Val></DA>
    </DOType>
    <DOType id="FG_MV_903c32ba" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_30764c29" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_VSS_3cff8652" cdc="VSS">
      <DA name="stVal" fc="ST" bType="VisString255" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ENS_2a121879" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_ClockSourceKind_6ebbb28c" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ENS_18bf2e0f" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_ClockSyncKind_57c8e103" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ORG_0acc7be5" cdc="ORG">
      <DA name="setSrcRef" fc="SP" bType="ObjRef" valKind="RO" dchg="true"/>
    </DOType>
    <DOType id="FG_SAV_4e7c6312" cdc="SAV">
      <DA name="instMag" fc="MX" bType="Struct" type="FG_instMag_aa0dd387"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="sVC" fc="CF" bType="Struct" type="FG_sVC_75139f13" dchg="true"/>
    </DOType>
    <DOType id="FG_ASG_9f6d8167" cdc="ASG">
      <DA name="setMag" fc="SP" bType="Struct" type="FG_setMag_1cea3206" valKind="RO" dchg="true"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
    </DOType>
    <DOType id="FG_ASG_1c2465e1" cdc="ASG">
      <DA name="setMag" fc="SP" bType="Struct" type="FG_setMag_1cea3206" valKind="RO" dchg="true"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_883bc705" dchg="true"/>
    </DOType>
    <DOType id="FG_SAV_231002f8" cdc="SAV">
      <DA name="instMag" fc="MX" bType="Struct" type="FG_instMag_aa0dd387"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
      <DA name="sVC" fc="CF" bType="Struct" type="FG_sVC_75139f13" dchg="true"/>
    </DOType>
    <DOType id="FG_ASG_e077bc2b" cdc="ASG">
      <DA name="setMag" fc="SP" bType="Struct" type="FG_setMag_1cea3206" valKind="RO" dchg="true"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
    </DOType>
    <DOType id="FG_DPC_7903853b" cdc="DPC">
      <DA name="stVal" fc="ST" bType="Dbpos" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>status-only</Val></DA>
    </DOType>
    <DOType id="FG_SPC_e9498524" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>status-only</Val></DA>
    </DOType>
    <DAType id="FG_origin_718de1e1">
      <BDA name="orCat" bType="Enum" type="FG_OriginatorCategoryKind_cdb69b89"/>
      <BDA name="orIdent" bType="Octet64"/>
    </DAType>
    <DAType id="FG_SBOw_7fb3adc0">
      <BDA name="ctlVal" bType="Enum" type="FG_BehaviourModeKind_758f9cca"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <BDA name="Check" bType="Check"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_Oper_7fb3adc0">
      <BDA name="ctlVal" bType="Enum" type="FG_BehaviourModeKind_758f9cca"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <BDA name="Check" bType="Check"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_Cancel_4a1eef4b">
      <BDA name="ctlVal" bType="Enum" type="FG_BehaviourModeKind_758f9cca"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_Oper_2069a4fe">
      <BDA name="ctlVal" bType="BOOLEAN"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <BDA name="Check" bType="Check"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_mag_1cea3206">
      <BDA name="f" bType="FLOAT32"/>
    </DAType>
    <DAType id="FG_units_4be682e1">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>s</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_units_fa4d99ff">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>V</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_units_d77bf815">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>deg</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_units_5e10c1a9">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>s</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>m</Val></BDA>
    </DAType>
    <DAType id="FG_setMag_1cea3206">
      <BDA name="f" bType="FLOAT32"/>
    </DAType>
    <DAType id="FG_units_cfbf19e5">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>V</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>k</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_81f33d66">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_1cb523bf">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1200</Val></BDA>
    </DAType>
    <DAType id="FG_units_a272135c">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>m</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>k</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_d9d97af4">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_ae1d18f3">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>2000</Val></BDA>
    </DAType>
    <DAType id="FG_units_60376327">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>Ohm/m</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>m</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_138e8595">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>10</Val></BDA>
    </DAType>
    <DAType id="FG_units_e09ae419">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>A</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_3b51b7d0">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>500</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_59be7a1e">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>2</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_7288b263">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>30</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_64a0fcb7">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0.2</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_0c0047f8">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>50</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_6c197155">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>95</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_e1ff02e3">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0.1</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_b0250edb">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>20000</Val></BDA>
    </DAType>
    <DAType id="FG_units_deac4129">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>ohm</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_458bacd2">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1000</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_cce27075">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>5000</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_608d7774">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>5</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_eabb5f60">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>200</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_eeb3c893">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0.5</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_2e694b01">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1.8</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_0e212d59">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>80</Val></BDA>
    </DAType>
    <DAType id="FG_ang_1cea3206">
      <BDA name="f" bType="FLOAT32"/>
    </DAType>
    <DAType id="FG_cVal_bb7c5943">
      <BDA name="mag" bType="Struct" type="FG_mag_1cea3206"/>
      <BDA name="ang" bType="Struct" type="FG_ang_1cea3206"/>
    </DAType>
    <DAType id="FG_units_883bc705">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>Hz</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_units_30764c29">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>s</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>µ</Val></BDA>
    </DAType>
    <DAType id="FG_instMag_aa0dd387">
      <BDA name="i" bType="INT32"/>
    </DAType>
    <DAType id="FG_sVC_75139f13">
      <BDA name="scaleFactor" bType="FLOAT32"/>
      <BDA name="offset" bType="FLOAT32" valKind="RO"><Val>0</Val></BDA>
    </DAType>
    <EnumType id="FG_BehaviourModeKind_758f9cca">
      <EnumVal ord="1">on</EnumVal>
      <EnumVal ord="2">blocked</EnumVal>
      <EnumVal ord="3">test</EnumVal>
      <EnumVal ord="4">test/blocked</EnumVal>
      <EnumVal ord="5">off</EnumVal>
    </EnumType>
    <EnumType id="FG_CtlModelKind_5d6ba915">
      <EnumVal ord="0">status-only</EnumVal>
      <EnumVal ord="1">direct-with-normal-security</EnumVal>
      <EnumVal ord="4">sbo-with-enhanced-security</EnumVal>
    </EnumType>
    <EnumType id="FG_OriginatorCategoryKind_cdb69b89">
      <EnumVal ord="0">not-supported</EnumVal>
      <EnumVal ord="1">bay-control</EnumVal>
      <EnumVal ord="2">station-control</EnumVal>
      <EnumVal ord="3">remote-control</EnumVal>
      <EnumVal ord="4">automatic-bay</EnumVal>
      <EnumVal ord="5">automatic-station</EnumVal>
      <EnumVal ord="6">automatic-remote</EnumVal>
      <EnumVal ord="7">maintenance</EnumVal>
      <EnumVal ord="8">process</EnumVal>
    </EnumType>
    <EnumType id="FG_HealthKind_5adf6136">
      <EnumVal ord="1">Ok</EnumVal>
      <EnumVal ord="2">Warning</EnumVal>
      <EnumVal ord="3">Alarm</EnumVal>
    </EnumType>
    <EnumType id="FG_AutoReclosingKind_56630ddb">
      <EnumVal ord="1">Ready</EnumVal>
      <EnumVal ord="2">InProgress</EnumVal>
      <EnumVal ord="3">Successful</EnumVal>
      <EnumVal ord="4">WaitingForTrip</EnumVal>
      <EnumVal ord="5">TripFromProtection</EnumVal>
      <EnumVal ord="6">FaultDisappeared</EnumVal>
      <EnumVal ord="7">WaitToComplete</EnumVal>
      <EnumVal ord="8">CBclosed</EnumVal>
      <EnumVal ord="9">CycleUnsuccessful</EnumVal>
      <EnumVal ord="10">Unsuccessful</EnumVal>
      <EnumVal ord="11">Aborted</EnumVal>
      <EnumVal ord="12">NotReady</EnumVal>
    </EnumType>
    <EnumType id="FG_FltPhs_9a957f3a">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">A</EnumVal>
      <EnumVal ord="2">B</EnumVal>
      <EnumVal ord="3">C</EnumVal>
    </EnumType>
    <EnumType id="FG_FltNature_1fc4d81f">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">transient</EnumVal>
      <EnumVal ord="2">permanent</EnumVal>
    </EnumType>
    <EnumType id="FG_SIUnitKind_77c56a85">
      <EnumVal ord="2">m</EnumVal>
      <EnumVal ord="4">s</EnumVal>
      <EnumVal ord="5">A</EnumVal>
      <EnumVal ord="9">deg</EnumVal>
      <EnumVal ord="25">F</EnumVal>
      <EnumVal ord="27">S</EnumVal>
      <EnumVal ord="29">V</EnumVal>
      <EnumVal ord="30">ohm</EnumVal>
      <EnumVal ord="33">Hz</EnumVal>
      <EnumVal ord="86">Ohm/m</EnumVal>
    </EnumType>
    <EnumType id="FG_MultiplierKind_82ce8d84">
      <EnumVal ord="-6">µ</EnumVal>
      <EnumVal ord="-3">m</EnumVal>
      <EnumVal ord="0"></EnumVal>
      <EnumVal ord="3">k</EnumVal>
    </EnumType>
    <EnumType id="FG_FctSt_c6b39e23">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">starting</EnumVal>
      <EnumVal ord="2">closed</EnumVal>
      <EnumVal ord="3">dead_time</EnumVal>
      <EnumVal ord="4">locked_out</EnumVal>
      <EnumVal ord="5">open</EnumVal>
    </EnumType>
    <EnumType id="FG_SelCrit_a7a2c49a">
      <EnumVal ord="1">corrected</EnumVal>
      <EnumVal ord="2">printed</EnumVal>
    </EnumType>
    <EnumType id="FG_FaultDirectionKind_147222dd">
      <EnumVal ord="0">unknown</EnumVal>
      <EnumVal ord="1">forward</EnumVal>
      <EnumVal ord="2">backward</EnumVal>
      <EnumVal ord="3">both</EnumVal>
    </EnumType>
    <EnumType id="FG_FctSt_a336bc40">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">starting</EnumVal>
      <EnumVal ord="2">blocked</EnumVal>
      <EnumVal ord="3">healthy</EnumVal>
      <EnumVal ord="4">disturbed</EnumVal>
      <EnumVal ord="5">tripped</EnumVal>
      <EnumVal ord="6">isolated</EnumVal>
      <EnumVal ord="7">failed</EnumVal>
    </EnumType>
    <EnumType id="FG_NeutGnd_6cd81775">
      <EnumVal ord="1">unknown</EnumVal>
      <EnumVal ord="2">isolated</EnumVal>
      <EnumVal ord="3">coil</EnumVal>
      <EnumVal ord="4">low_impedance</EnumVal>
    </EnumType>
    <EnumType id="FG_ClockSourceKind_6ebbb28c">
      <EnumVal ord="1">Unknown</EnumVal>
      <EnumVal ord="2">SNTP</EnumVal>
      <EnumVal ord="3">PTP</EnumVal>
    </EnumType>
    <EnumType id="FG_ClockSyncKind_57c8e103">
      <EnumVal ord="0">InternalClock</EnumVal>
      <EnumVal ord="1">LocalAreaClock</EnumVal>
      <EnumVal ord="2">GlobalAreaClock</EnumVal>
    </EnumType>
  </DataTypeTemplates>
</SCL>
