<?xml version="1.0" encoding="UTF-8"?>
<SCL xmlns="http://www.iec.ch/61850/2003/SCL" version="2007" revision="B" release="4">
  <Header id="One stream example" toolID="Flexground" nameStructure="IEDName"/>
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
    </SubNetwork>
    <SubNetwork name="ProcessBus" type="8-MMS">
      <ConnectedAP iedName="EF1" apName="P1">
        <GSE ldInst="PROT" cbName="gcbInverter">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-01</P>
            <P type="APPID">0001</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">100</MaxTime>
        </GSE>
        <GSE ldInst="PROT" cbName="gcbTrip">
          <Address>
            <P type="MAC-Address">01-0C-CD-01-00-02</P>
            <P type="APPID">0002</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
          <MinTime unit="s" multiplier="m">4</MinTime>
          <MaxTime unit="s" multiplier="m">1000</MaxTime>
        </GSE>
        <GSE ldInst="PROT" cbName="gcbCoil">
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
      <ConnectedAP iedName="A1" apName="P1">
        <SMV ldInst="MU01" cbName="MSVCB01">
          <Address>
            <P type="MAC-Address">01-0C-CD-04-00-00</P>
            <P type="APPID">4001</P>
            <P type="VLAN-ID">000</P>
            <P type="VLAN-PRIORITY">4</P>
          </Address>
        </SMV>
      </ConnectedAP>
    </SubNetwork>
  </Communication>
  <IED name="EF1" type="Flexground" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
    <Private type="Flexground">
      <fg:Device xmlns:fg="urn:flexground:scl" version="1" frequency="50">
        <fg:Function id="busbar" kind="busbar" name="busbar" node="PROT/LLN0">
          <fg:Feeder name="L1"/>
        </fg:Function>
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
      <SupSubscription maxGo="0" maxSv="1"/>
      <ValueHandling setToRO="false"/>
    </Services>
    <AccessPoint name="S1">
      <Server>
        <Authentication/>
        <LDevice inst="PROT">
          <LN0 lnClass="LLN0" inst="" lnType="FG_LLN0_b17379fe" desc="Earth-fault protection">
            <DataSet name="dsInverter" desc="The inverter's setpoint">
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvOn" daName="stVal" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvOn" daName="q" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvSptA" daName="cVal.mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvSptA" daName="cVal.ang.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvSptA" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz1" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz1" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA1" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA1" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz2" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz2" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA2" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA2" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz3" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz3" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA3" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA3" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz4" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz4" daName="q" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA4" daName="mag.f" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA4" daName="q" fc="MX"/>
            </DataSet>
            <DataSet name="dsTrip" desc="The feeders' trips">
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
              <FCDA ldInst="PROT" prefix="Fdr" lnClass="PTRC" lnInst="1" doName="Tr" daName="general" fc="ST"/>
              <FCDA ldInst="PROT" prefix="Fdr" lnClass="PTRC" lnInst="1" doName="Tr" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsCoil" desc="The coil's tap commands">
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColRaise" daName="stVal" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColRaise" daName="q" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColLower" daName="stVal" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColLower" daName="q" fc="ST"/>
            </DataSet>
            <DataSet name="dsEvents" desc="Verdicts, states and alarms">
              <FCDA ldInst="PROT" lnClass="LLN0" doName="Mod" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="LLN0" doName="Beh" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="LLN0" doName="Health" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="SelfClrCnt" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="SelfClrWrn" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="CTSt" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PHIZ" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PHIZ" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTEF" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTEF" lnInst="1" doName="FltFdr" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTEF" lnInst="1" doName="StrikeCnt" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Str" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Op" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="FltFdr" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="FltPhs" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="FltNature" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="FltCnt" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="FctSt" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="SmpAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="VTAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="PhFltAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="PTRC" lnInst="1" doName="UnbAlm" fc="ST"/>
              <FCDA ldInst="PROT" prefix="Fdr" lnClass="PTRC" lnInst="1" doName="Tr" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="RFLO" lnInst="1" doName="FltR" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColTapPos" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InjEna" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="AdvTapPos" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColRaise" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ColLower" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvOn" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvSatAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InjStopAlm" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdMade" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="RcdStr" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="FltNum" fc="ST"/>
              <FCDA ldInst="PROT" lnClass="RDRE" lnInst="1" doName="MemUsed" fc="ST"/>
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="GndCapac" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="GndCndct" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="PSDE" lnInst="1" doName="UnbA" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="PHIZ" lnInst="1" doName="DampSum" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="AResoPt" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="Damp" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="CapacImb" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="NeutVol" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="DetunPct" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ResoHz" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="StandVol" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="CoilAmp" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InjA" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="InvSptA" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz1" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA1" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz2" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA2" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz3" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA3" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneHz4" fc="MX"/>
              <FCDA ldInst="PROT" lnClass="ANCR" lnInst="1" doName="ToneA4" fc="MX"/>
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
            <DOI name="LEDRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="busbar:reset"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <Inputs>
              <ExtRef intAddr="busbar:ua" desc="busbar: Phase A to earth" pServT="SMV" iedName="A1" ldInst="MU01" prefix="U01A" lnClass="TVTR" lnInst="1" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:ub" desc="busbar: Phase B to earth" pServT="SMV" iedName="A1" ldInst="MU01" prefix="U01B" lnClass="TVTR" lnInst="2" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:uc" desc="busbar: Phase C to earth" pServT="SMV" iedName="A1" ldInst="MU01" prefix="U01C" lnClass="TVTR" lnInst="3" doName="VolSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:residual_voltage" desc="busbar: 3U0" pServT="SMV"/>
              <ExtRef intAddr="busbar:coil_current" desc="busbar: From the neutral to earth" pServT="SMV"/>
              <ExtRef intAddr="busbar:injection_current" desc="busbar: From the inverter into the neutral" pServT="SMV"/>
              <ExtRef intAddr="busbar:feeder.1.residual" desc="L1: 3I0, out of the busbar" pServT="SMV"/>
              <ExtRef intAddr="busbar:feeder.1.ia" desc="L1: Phase A, out of the busbar" pServT="SMV" iedName="A1" ldInst="MU01" prefix="I01A" lnClass="TCTR" lnInst="1" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:feeder.1.ib" desc="L1: Phase B, out of the busbar" pServT="SMV" iedName="A1" ldInst="MU01" prefix="I01B" lnClass="TCTR" lnInst="2" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:feeder.1.ic" desc="L1: Phase C, out of the busbar" pServT="SMV" iedName="A1" ldInst="MU01" prefix="I01C" lnClass="TCTR" lnInst="3" doName="AmpSv" daName="instMag.i" serviceType="SMV" srcLDInst="MU01" srcLNClass="LLN0" srcCBName="MSVCB01"/>
              <ExtRef intAddr="busbar:inverter.ready" desc="busbar: The inverter will follow its setpoint" pServT="GOOSE"/>
              <ExtRef intAddr="busbar:inverter.saturated" desc="busbar: The inverter is at its current limit" pServT="GOOSE"/>
              <ExtRef intAddr="busbar:coil.tap" desc="busbar: The coil's tap position" pServT="GOOSE"/>
              <ExtRef intAddr="busbar:feeder.1.closed" desc="L1: The feeder's breaker is closed" pServT="GOOSE"/>
            </Inputs>
            <Log name="Journal"/>
            <GSEControl name="gcbInverter" datSet="dsInverter" confRev="1" appID="EF1_Inverter"/>
            <GSEControl name="gcbTrip" datSet="dsTrip" confRev="1" appID="EF1_Trip"/>
            <GSEControl name="gcbCoil" datSet="dsCoil" confRev="1" appID="EF1_Coil"/>
            <SettingControl numOfSGs="4" actSG="1"/>
          </LN0>
          <LN lnClass="PSDE" inst="1" lnType="FG_PSDE_01df9e34" desc="Earth-fault direction: L1">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="dirGeneral" sAddr="busbar:feeder.1.direction"/><DAI name="general" sAddr="busbar:feeder.1.direction=forward"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="busbar:feeder.1.faulted"/></DOI>
            <DOI name="SelfClrCnt"><DAI name="stVal" sAddr="busbar:feeder.1.self_clearing"/></DOI>
            <DOI name="SelfClrWrn"><DAI name="stVal" sAddr="busbar:feeder.1.failing"/></DOI>
            <DOI name="CTSt"><DAI name="stVal" sAddr="busbar:feeder.1.ct"/></DOI>
            <DOI name="GndCapac"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.capacitance_uf"/></SDI></DOI>
            <DOI name="GndCndct"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.conductance_us"/></SDI></DOI>
            <DOI name="UnbA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.unbalance_a"/></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>L1</Val></DAI></DOI>
          </LN>
          <LN lnClass="PHIZ" inst="1" lnType="FG_PHIZ_f3958e9b" desc="Multi-frequency admittance">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="busbar:tones.fault"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="busbar:tones.fault"/></DOI>
            <DOI name="DampSum"><SDI name="mag"><DAI name="f" sAddr="busbar:tones.damping_sum_pct"/></SDI></DOI>
            <DOI name="ToneMod"><DAI name="setVal" sAddr="busbar:tones"><Val sGroup="1">off</Val><Val sGroup="2">off</Val><Val sGroup="3">off</Val><Val sGroup="4">off</Val></DAI></DOI>
            <DOI name="ToneLimPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:tone_limit_pct"><Val sGroup="1">3</Val><Val sGroup="2">3</Val><Val sGroup="3">3</Val><Val sGroup="4">3</Val></DAI></SDI></DOI>
            <DOI name="DampSetPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:damping_set_pct"><Val sGroup="1">20</Val><Val sGroup="2">20</Val><Val sGroup="3">20</Val><Val sGroup="4">20</Val></DAI></SDI></DOI>
          </LN>
          <LN lnClass="PTEF" inst="1" lnType="FG_PTEF_e1728ccf" desc="Transient and restriking faults">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="busbar:transient.started"/></DOI>
            <DOI name="FltFdr"><DAI name="stVal" sAddr="busbar:transient.feeder"/></DOI>
            <DOI name="StrikeCnt"><DAI name="stVal" sAddr="busbar:fault.strikes"/></DOI>
            <DOI name="SelfClrRs"><SDI name="Oper"><DAI name="ctlVal" sAddr="busbar:reset_counters"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="HoldTmms"><DAI name="setVal" sAddr="busbar:restrike_hold_s*1000"><Val sGroup="1">500</Val><Val sGroup="2">500</Val><Val sGroup="3">500</Val><Val sGroup="4">500</Val></DAI></DOI>
            <DOI name="SelfClrLim"><DAI name="setVal" sAddr="busbar:self_clearing_alarm"><Val sGroup="1">3</Val><Val sGroup="2">3</Val><Val sGroup="3">3</Val><Val sGroup="4">3</Val></DAI></DOI>
          </LN>
          <LN lnClass="PTRC" inst="1" lnType="FG_PTRC_b410cf36" desc="The verdict">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Str"><DAI name="general" sAddr="busbar:fault"/><DAI name="phsA" sAddr="busbar:fault.phase=A"/><DAI name="phsB" sAddr="busbar:fault.phase=B"/><DAI name="phsC" sAddr="busbar:fault.phase=C"/></DOI>
            <DOI name="Op"><DAI name="general" sAddr="busbar:fault.active"/></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="busbar:trip"/></DOI>
            <DOI name="FltFdr"><DAI name="stVal" sAddr="busbar:fault.feeder"/></DOI>
            <DOI name="FltPhs"><DAI name="stVal" sAddr="busbar:fault.phase"/></DOI>
            <DOI name="FltNature"><DAI name="stVal" sAddr="busbar:fault.nature"/></DOI>
            <DOI name="FltCnt"><DAI name="stVal" sAddr="busbar:fault.count"/></DOI>
            <DOI name="FctSt"><DAI name="stVal" sAddr="busbar:state"/></DOI>
            <DOI name="SmpAlm"><DAI name="stVal" sAddr="busbar:alarm.samples"/></DOI>
            <DOI name="VTAlm"><DAI name="stVal" sAddr="busbar:alarm.vt"/></DOI>
            <DOI name="PhFltAlm"><DAI name="stVal" sAddr="busbar:alarm.phase_fault"/></DOI>
            <DOI name="UnbAlm"><DAI name="stVal" sAddr="busbar:alarm.unbalance"/></DOI>
            <DOI name="NomV"><SDI name="setMag"><DAI name="f" sAddr="busbar:nominal_kv"><Val sGroup="1">693</Val><Val sGroup="2">693</Val><Val sGroup="3">693</Val><Val sGroup="4">693</Val></DAI></SDI></DOI>
            <DOI name="NeutGnd"><DAI name="setVal" sAddr="busbar:earthing"><Val sGroup="1">unknown</Val><Val sGroup="2">unknown</Val><Val sGroup="3">unknown</Val><Val sGroup="4">unknown</Val></DAI></DOI>
            <DOI name="RisReach"><SDI name="setMag"><DAI name="f" sAddr="busbar:reach_ohm"><Val sGroup="1">30000</Val><Val sGroup="2">30000</Val><Val sGroup="3">30000</Val><Val sGroup="4">30000</Val></DAI></SDI></DOI>
            <DOI name="DsplPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:displacement_pct"><Val sGroup="1">25</Val><Val sGroup="2">25</Val><Val sGroup="3">25</Val><Val sGroup="4">25</Val></DAI></SDI></DOI>
            <DOI name="InstErrPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:instrument_error_pct"><Val sGroup="1">2</Val><Val sGroup="2">2</Val><Val sGroup="3">2</Val><Val sGroup="4">2</Val></DAI></SDI></DOI>
            <DOI name="PermTmms"><DAI name="setVal" sAddr="busbar:permanent_after_s*1000"><Val sGroup="1">2000</Val><Val sGroup="2">2000</Val><Val sGroup="3">2000</Val><Val sGroup="4">2000</Val></DAI></DOI>
            <DOI name="SelCrit"><DAI name="setVal" sAddr="busbar:criterion"><Val sGroup="1">fitted</Val><Val sGroup="2">fitted</Val><Val sGroup="3">fitted</Val><Val sGroup="4">fitted</Val></DAI></DOI>
            <DOI name="TrEna"><DAI name="setVal" sAddr="busbar:trip_enabled"><Val sGroup="1">false</Val><Val sGroup="2">false</Val><Val sGroup="3">false</Val><Val sGroup="4">false</Val></DAI></DOI>
            <DOI name="TrDlTmms"><DAI name="setVal" sAddr="busbar:trip_delay_s*1000"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></DOI>
          </LN>
          <LN prefix="Fdr" lnClass="PTRC" inst="1" lnType="FG_PTRC_8fef7553" desc="Trip: L1">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="Tr"><DAI name="general" sAddr="busbar:feeder.1.trip"/></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>L1</Val></DAI></DOI>
          </LN>
          <LN lnClass="RFLO" inst="1" lnType="FG_RFLO_7a4120f9" desc="The fault's resistance">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="FltR"><SDI name="mag"><DAI name="f" sAddr="busbar:fault.resistance_ohm"/></SDI></DOI>
          </LN>
          <LN lnClass="ANCR" inst="1" lnType="FG_ANCR_5bb09ba0" desc="Survey, inverter and coil">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AResoPt"><SDI name="mag"><DAI name="f" sAddr="busbar:network.capacitive_current_a"/></SDI></DOI>
            <DOI name="Damp"><SDI name="mag"><DAI name="f" sAddr="busbar:network.damping_pct"/></SDI></DOI>
            <DOI name="CapacImb"><SDI name="mag"><DAI name="f" sAddr="busbar:network.unbalance_pct"/></SDI></DOI>
            <DOI name="NeutVol"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.neutral"/></SDI></SDI></DOI>
            <DOI name="ColTapPos"><SDI name="valWTr"><DAI name="posVal" sAddr="busbar:coil.tap"/></SDI></DOI>
            <DOI name="StrClc"><SDI name="Oper"><DAI name="ctlVal" sAddr="busbar:survey"/></SDI><DAI name="stVal"><Val>false</Val></DAI></DOI>
            <DOI name="ParColMod"><DAI name="setVal"><Val>Parallel operation without communication</Val></DAI></DOI>
            <DOI name="InjEna"><SDI name="Oper"><DAI name="ctlVal" sAddr="busbar:injection"/></SDI><DAI name="stVal"><Val>true</Val></DAI></DOI>
            <DOI name="DetunPct"><SDI name="mag"><DAI name="f" sAddr="busbar:network.detuning_pct"/></SDI></DOI>
            <DOI name="ResoHz"><SDI name="mag"><DAI name="f" sAddr="busbar:network.resonance_hz"/></SDI></DOI>
            <DOI name="StandVol"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:network.standing_voltage_v"/></SDI></SDI></DOI>
            <DOI name="AdvTapPos"><DAI name="stVal" sAddr="busbar:coil.advised_tap"/></DOI>
            <DOI name="ColRaise"><DAI name="stVal" sAddr="busbar:coil.raise"/></DOI>
            <DOI name="ColLower"><DAI name="stVal" sAddr="busbar:coil.lower"/></DOI>
            <DOI name="CoilAmp"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:current.coil"/></SDI></SDI></DOI>
            <DOI name="InjA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:current.injected"/></SDI></SDI></DOI>
            <DOI name="InvOn"><DAI name="stVal" sAddr="busbar:inverter.enable"/></DOI>
            <DOI name="InvSptA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.current_a"/></SDI></SDI></DOI>
            <DOI name="ToneHz1"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.1.frequency_hz"/></SDI></DOI>
            <DOI name="ToneA1"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.1.current_a"/></SDI></DOI>
            <DOI name="ToneHz2"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.2.frequency_hz"/></SDI></DOI>
            <DOI name="ToneA2"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.2.current_a"/></SDI></DOI>
            <DOI name="ToneHz3"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.3.frequency_hz"/></SDI></DOI>
            <DOI name="ToneA3"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.3.current_a"/></SDI></DOI>
            <DOI name="ToneHz4"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.4.frequency_hz"/></SDI></DOI>
            <DOI name="ToneA4"><SDI name="mag"><DAI name="f" sAddr="busbar:inverter.tone.4.current_a"/></SDI></DOI>
            <DOI name="InvAlm"><DAI name="stVal" sAddr="busbar:alarm.inverter"/></DOI>
            <DOI name="InvSatAlm"><DAI name="stVal" sAddr="busbar:alarm.saturated"/></DOI>
            <DOI name="InjStopAlm"><DAI name="stVal" sAddr="busbar:alarm.stopped"/></DOI>
            <DOI name="InvUse"><DAI name="setVal" sAddr="busbar:injection_enabled"><Val sGroup="1">true</Val><Val sGroup="2">true</Val><Val sGroup="3">true</Val><Val sGroup="4">true</Val></DAI></DOI>
            <DOI name="StandVolOff"><DAI name="setVal" sAddr="busbar:cancel_standing_voltage"><Val sGroup="1">false</Val><Val sGroup="2">false</Val><Val sGroup="3">false</Val><Val sGroup="4">false</Val></DAI></DOI>
            <DOI name="ArcDlTmms"><DAI name="setVal" sAddr="busbar:arc_delay_s*1000"><Val sGroup="1">500</Val><Val sGroup="2">500</Val><Val sGroup="3">500</Val><Val sGroup="4">500</Val></DAI></DOI>
            <DOI name="RetestTmms"><DAI name="setVal" sAddr="busbar:retest_period_s*1000"><Val sGroup="1">30000</Val><Val sGroup="2">30000</Val><Val sGroup="3">30000</Val><Val sGroup="4">30000</Val></DAI></DOI>
            <DOI name="SrvyPerTmms"><DAI name="setVal" sAddr="busbar:survey_period_s*1000"><Val sGroup="1">600000</Val><Val sGroup="2">600000</Val><Val sGroup="3">600000</Val><Val sGroup="4">600000</Val></DAI></DOI>
            <DOI name="ProbePct"><SDI name="setMag"><DAI name="f" sAddr="busbar:probe_pct"><Val sGroup="1">5</Val><Val sGroup="2">5</Val><Val sGroup="3">5</Val><Val sGroup="4">5</Val></DAI></SDI></DOI>
            <DOI name="InjLimA"><SDI name="setMag"><DAI name="f" sAddr="busbar:current_limit_a"><Val sGroup="1">30</Val><Val sGroup="2">30</Val><Val sGroup="3">30</Val><Val sGroup="4">30</Val></DAI></SDI></DOI>
            <DOI name="NeutLimPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:neutral_limit_pct"><Val sGroup="1">125</Val><Val sGroup="2">125</Val><Val sGroup="3">125</Val><Val sGroup="4">125</Val></DAI></SDI></DOI>
            <DOI name="StepLimA"><SDI name="setMag"><DAI name="f" sAddr="busbar:step_limit_a"><Val sGroup="1">5</Val><Val sGroup="2">5</Val><Val sGroup="3">5</Val><Val sGroup="4">5</Val></DAI></SDI></DOI>
            <DOI name="StepLimPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:step_limit_pct"><Val sGroup="1">10</Val><Val sGroup="2">10</Val><Val sGroup="3">10</Val><Val sGroup="4">10</Val></DAI></SDI></DOI>
            <DOI name="InjLimTmms"><DAI name="setVal" sAddr="busbar:duration_limit_s*1000"><Val sGroup="1">7200000</Val><Val sGroup="2">7200000</Val><Val sGroup="3">7200000</Val><Val sGroup="4">7200000</Val></DAI></DOI>
            <DOI name="DetunSetPct"><SDI name="setMag"><DAI name="f" sAddr="busbar:detuning_set_pct"><Val sGroup="1">-10</Val><Val sGroup="2">-10</Val><Val sGroup="3">-10</Val><Val sGroup="4">-10</Val></DAI></SDI></DOI>
            <DOI name="TapNum"><DAI name="setVal" sAddr="busbar:tap_count"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></DOI>
            <DOI name="TapStepA"><SDI name="setMag"><DAI name="f" sAddr="busbar:tap_step_a"><Val sGroup="1">0</Val><Val sGroup="2">0</Val><Val sGroup="3">0</Val><Val sGroup="4">0</Val></DAI></SDI></DOI>
            <DOI name="TapCtlMod"><DAI name="setVal" sAddr="busbar:tap_control"><Val sGroup="1">off</Val><Val sGroup="2">off</Val><Val sGroup="3">off</Val><Val sGroup="4">off</Val></DAI></DOI>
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
              <FCDA ldInst="MEAS" lnClass="MMXU" lnInst="1" doName="PhV" fc="MX"/>
              <FCDA ldInst="MEAS" lnClass="MMXU" lnInst="1" doName="Hz" fc="MX"/>
              <FCDA ldInst="MEAS" lnClass="MMXU" lnInst="1" doName="A" fc="MX"/>
              <FCDA ldInst="MEAS" lnClass="MSQI" lnInst="1" doName="SeqV" fc="MX"/>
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
          <LN lnClass="MMXU" inst="1" lnType="FG_MMXU_a8f73038" desc="Measurements: L1">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="PhV"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.c"/></SDI></SDI></SDI><SDI name="neut"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.neutral"/></SDI></SDI></SDI></DOI>
            <DOI name="Hz"><SDI name="mag"><DAI name="f" sAddr="busbar:frequency_hz"/></SDI></DOI>
            <DOI name="A"><SDI name="phsA"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.current.a"/></SDI></SDI></SDI><SDI name="phsB"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.current.b"/></SDI></SDI></SDI><SDI name="phsC"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.current.c"/></SDI></SDI></SDI><SDI name="res"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:feeder.1.current.residual"/></SDI></SDI></SDI></DOI>
            <DOI name="NamPlt"><DAI name="dU"><Val>L1</Val></DAI></DOI>
          </LN>
          <LN lnClass="MSQI" inst="1" lnType="FG_MSQI_077d7195" desc="Sequence voltages">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="SeqV"><SDI name="c1"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.positive"/></SDI></SDI></SDI><SDI name="c2"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.negative"/></SDI></SDI></SDI><SDI name="c3"><SDI name="cVal"><SDI name="mag"><DAI name="f" sAddr="busbar:voltage.neutral"/></SDI></SDI></SDI></DOI>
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
            </DataSet>
            <DataSet name="dsValues" desc="Measured values and counters">
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTm" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopTmMax" fc="MX"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LoopOvCnt" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LPHD" lnInst="1" doName="LostSmp" fc="ST"/>
              <FCDA ldInst="SYS" lnClass="LSVS" lnInst="1" doName="LostSmp" fc="ST"/>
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
            <DOI name="SvCBRef"><DAI name="setSrcRef"><Val>A1MU01/LLN0.MSVCB01</Val></DAI></DOI>
            <DOI name="LostSmp"><DAI name="stVal" sAddr="device:sv.1.lost"/></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
    <AccessPoint name="P1">
      <ServerAt apName="S1"/>
    </AccessPoint>
  </IED>
  <IED name="A1" type="MU" manufacturer="Flexground" configVersion="1" originalSclVersion="2007" originalSclRevision="B" originalSclRelease="4">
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
            <SampledValueControl name="MSVCB01" datSet="PhsMeas1" confRev="100" smvID="A1MU0101" smpRate="80" smpMod="SmpPerPeriod" nofASDU="1">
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
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01B" lnClass="TCTR" inst="2" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01C" lnClass="TCTR" inst="3" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="I01N" lnClass="TCTR" inst="4" lnType="FG_TCTR_a96e3ba7">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="AmpSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.001</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01A" lnClass="TVTR" inst="1" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01B" lnClass="TVTR" inst="2" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01C" lnClass="TVTR" inst="3" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
          <LN prefix="U01N" lnClass="TVTR" inst="4" lnType="FG_TVTR_9d888dab">
            <DOI name="Beh"><DAI name="stVal"><Val>on</Val></DAI></DOI>
            <DOI name="VolSv"><SDI name="sVC"><DAI name="scaleFactor"><Val>0.01</Val></DAI></SDI></DOI>
            <DOI name="HzRtg"><SDI name="setMag"><DAI name="f"><Val>50</Val></DAI></SDI></DOI>
          </LN>
        </LDevice>
      </Server>
    </AccessPoint>
  </IED>
  <DataTypeTemplates>
    <LNodeType id="FG_LLN0_b17379fe" lnClass="LLN0">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="NamPlt" type="FG_LPL_64dffead" desc="The name plate"/>
      <DO name="Mod" type="FG_ENC_c015287b" desc="The mode"/>
      <DO name="Health" type="FG_ENS_25233681" desc="The device's health"/>
      <DO name="LEDRs" type="FG_SPC_b5ec94f8" desc="Reset the verdict"/>
    </LNodeType>
    <LNodeType id="FG_PSDE_01df9e34" lnClass="PSDE">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Str" type="FG_ACD_4b9b0dd2" desc="The direction by admittance"/>
      <DO name="Op" type="FG_ACT_6e876c8a" desc="This feeder is faulted"/>
      <DO name="SelfClrCnt" type="FG_INS_b72f1e45" desc="Self-clearing faults since the counters were reset"/>
      <DO name="SelfClrWrn" type="FG_SPS_e57044ec" desc="Self-clearing faults have reached the warning level"/>
      <DO name="CTSt" type="FG_ENS_c2572a37" desc="The state of the current transformer"/>
      <DO name="GndCapac" type="FG_MV_92d4abfd" desc="The capacitance to earth of all three phases"/>
      <DO name="GndCndct" type="FG_MV_ce02bf6d" desc="The conductance to earth of all three phases"/>
      <DO name="UnbA" type="FG_CMV_b3125650" desc="The residual current at zero neutral voltage"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_PHIZ_f3958e9b" lnClass="PHIZ">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Str" type="FG_ACD_4b9b0dd2" desc="The accumulated damping has reached its setting"/>
      <DO name="Op" type="FG_ACT_6e876c8a" desc="The accumulated damping has reached its setting"/>
      <DO name="DampSum" type="FG_MV_12706a2c" desc="The accumulated damping, in %"/>
      <DO name="ToneMod" type="FG_ENG_f0553336" desc="Inject tones off the power frequency, all at once or in turn"/>
      <DO name="ToneLimPct" type="FG_ASG_4f69f2b1" desc="The neutral voltage that all tones together may add, in %"/>
      <DO name="DampSetPct" type="FG_ASG_f4f41b2e" desc="The accumulated damping that means a fault, in %"/>
    </LNodeType>
    <LNodeType id="FG_PTEF_e1728ccf" lnClass="PTEF">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Str" type="FG_ACD_4b9b0dd2" desc="A strike's transient was seen"/>
      <DO name="FltFdr" type="FG_INS_b72f1e45" desc="The feeder by the first transient; 0 is the busbar"/>
      <DO name="StrikeCnt" type="FG_INS_b72f1e45" desc="The strikes of this fault"/>
      <DO name="SelfClrRs" type="FG_SPC_06969b09" desc="Reset the counts of self-clearing faults"/>
      <DO name="HoldTmms" type="FG_ING_ee5966c8" desc="Strikes closer than this are one fault"/>
      <DO name="SelfClrLim" type="FG_ING_69670711" desc="This many self-clearing faults on a feeder raise a warning of a failing cable or a tree"/>
    </LNodeType>
    <LNodeType id="FG_PTRC_b410cf36" lnClass="PTRC">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Str" type="FG_ACD_d767a21b" desc="An earth fault was found"/>
      <DO name="Op" type="FG_ACT_6e876c8a" desc="The fault is still there"/>
      <DO name="Tr" type="FG_ACT_6e876c8a" desc="A feeder is being tripped"/>
      <DO name="FltFdr" type="FG_INS_b72f1e45" desc="The faulted feeder's number; 0 is the busbar"/>
      <DO name="FltPhs" type="FG_ENS_a0b6057f" desc="The faulted phase"/>
      <DO name="FltNature" type="FG_ENS_ddc29ac2" desc="Whether the fault went away"/>
      <DO name="FltCnt" type="FG_INS_b72f1e45" desc="Earth faults since start"/>
      <DO name="FctSt" type="FG_ENS_0e0a5a8f" desc="What the function is doing"/>
      <DO name="SmpAlm" type="FG_SPS_e57044ec" desc="Samples are missing or invalid"/>
      <DO name="VTAlm" type="FG_SPS_e57044ec" desc="A voltage transformer or its fuse has failed"/>
      <DO name="PhFltAlm" type="FG_SPS_e57044ec" desc="A fault between phases"/>
      <DO name="UnbAlm" type="FG_SPS_e57044ec" desc="The neutral is displaced, but by no fault"/>
      <DO name="NomV" type="FG_ASG_26e25701" desc="The busbar's line voltage"/>
      <DO name="NeutGnd" type="FG_ENG_25de7e5c" desc="How the neutral is earthed"/>
      <DO name="RisReach" type="FG_ASG_9acf02b7" desc="The highest fault resistance to report"/>
      <DO name="DsplPct" type="FG_ASG_78fc3019" desc="The neutral voltage that means a fault where no current explains it, in %"/>
      <DO name="InstErrPct" type="FG_ASG_5453e9f6" desc="The worst error of a current or voltage transformer, ratio and angle together, in %"/>
      <DO name="PermTmms" type="FG_ING_5d09bbf9" desc="Without an inverter, a fault that lasts this long is permanent"/>
      <DO name="SelCrit" type="FG_ENG_83193c27" desc="What selects the feeder after the step"/>
      <DO name="TrEna" type="FG_SPG_288389f7" desc="Trip the feeder of a permanent fault"/>
      <DO name="TrDlTmms" type="FG_ING_a5f33a80" desc="The wait from finding a fault permanent to the trip"/>
    </LNodeType>
    <LNodeType id="FG_PTRC_8fef7553" lnClass="PTRC">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="Tr" type="FG_ACT_6e876c8a" desc="Open this feeder's breaker"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_RFLO_7a4120f9" lnClass="RFLO">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="FltR" type="FG_MV_db658afe" desc="The fault's resistance"/>
      <DO name="FltX" type="FG_MV_db658afe" desc="Not measured"/>
    </LNodeType>
    <LNodeType id="FG_ANCR_5bb09ba0" lnClass="ANCR">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="AResoPt" type="FG_MV_041df757" desc="The capacitive current at nominal voltage"/>
      <DO name="Damp" type="FG_MV_224d0088" desc="Active over capacitive current, in %"/>
      <DO name="CapacImb" type="FG_MV_224d0088" desc="Unbalance current over capacitive current, in %"/>
      <DO name="NeutVol" type="FG_CMV_87255baa" desc="U0"/>
      <DO name="ColTapPos" type="FG_ISC_36febef7" desc="The coil's tap position"/>
      <DO name="StrClc" type="FG_SPC_b5ec94f8" desc="Survey the network now"/>
      <DO name="ParColMod" type="FG_ENG_59ae9b81" desc="One coil is controlled"/>
      <DO name="InjEna" type="FG_SPC_a018f8d9" desc="Allow or stop the injection"/>
      <DO name="DetunPct" type="FG_MV_12706a2c" desc="(capacitive − coil current) / capacitive current, in %"/>
      <DO name="ResoHz" type="FG_MV_bcc03e92" desc="The resonance of coil and capacitance"/>
      <DO name="StandVol" type="FG_CMV_dc668b83" desc="The neutral voltage without injection"/>
      <DO name="AdvTapPos" type="FG_INS_b72f1e45" desc="The tap nearest the set detuning"/>
      <DO name="ColRaise" type="FG_SPS_e57044ec" desc="Go one tap up, on the rising edge"/>
      <DO name="ColLower" type="FG_SPS_e57044ec" desc="Go one tap down, on the rising edge"/>
      <DO name="CoilAmp" type="FG_CMV_b3125650" desc="The coil's current"/>
      <DO name="InjA" type="FG_CMV_b3125650" desc="The inverter's current"/>
      <DO name="InvOn" type="FG_SPS_e57044ec" desc="Inject"/>
      <DO name="InvSptA" type="FG_CMV_b3125650" desc="The setpoint at power frequency"/>
      <DO name="ToneHz1" type="FG_MV_bcc03e92" desc="Tone 1: frequency"/>
      <DO name="ToneA1" type="FG_MV_91034907" desc="Tone 1: RMS current"/>
      <DO name="ToneHz2" type="FG_MV_bcc03e92" desc="Tone 2: frequency"/>
      <DO name="ToneA2" type="FG_MV_91034907" desc="Tone 2: RMS current"/>
      <DO name="ToneHz3" type="FG_MV_bcc03e92" desc="Tone 3: frequency"/>
      <DO name="ToneA3" type="FG_MV_91034907" desc="Tone 3: RMS current"/>
      <DO name="ToneHz4" type="FG_MV_bcc03e92" desc="Tone 4: frequency"/>
      <DO name="ToneA4" type="FG_MV_91034907" desc="Tone 4: RMS current"/>
      <DO name="InvAlm" type="FG_SPS_e57044ec" desc="The inverter is silent, unready or not following"/>
      <DO name="InvSatAlm" type="FG_SPS_e57044ec" desc="The inverter cannot give the current that is needed"/>
      <DO name="InjStopAlm" type="FG_SPS_e57044ec" desc="A safety rule has stopped the injection"/>
      <DO name="InvUse" type="FG_SPG_288389f7" desc="Use the inverter, if one is bound"/>
      <DO name="StandVolOff" type="FG_SPG_288389f7" desc="Hold the healthy network's neutral voltage at zero"/>
      <DO name="ArcDlTmms" type="FG_ING_5b941a4e" desc="How long to compensate before the step"/>
      <DO name="RetestTmms" type="FG_ING_4e2d2adc" desc="The time between steps that ask whether a permanent fault is still there"/>
      <DO name="SrvyPerTmms" type="FG_ING_892b2b04" desc="The time between surveys of the healthy network"/>
      <DO name="ProbePct" type="FG_ASG_5adb1492" desc="The neutral voltage that a survey adds, in %"/>
      <DO name="InjLimA" type="FG_ASG_9d59ddb8" desc="The most to ask of the inverter: its rating at the neutral"/>
      <DO name="NeutLimPct" type="FG_ASG_53eb0764" desc="Injection stops above this neutral voltage, in %"/>
      <DO name="StepLimA" type="FG_ASG_c322bf9a" desc="The most that the step may drive through the fault"/>
      <DO name="StepLimPct" type="FG_ASG_c9be38f7" desc="The most that the step may put on the faulted phase, in %"/>
      <DO name="InjLimTmms" type="FG_ING_36e8d71f" desc="The longest compensation"/>
      <DO name="DetunSetPct" type="FG_ASG_5c57fabe" desc="The detuning to advise a tap for, in %"/>
      <DO name="TapNum" type="FG_ING_4b4c3373" desc="The coil's taps, counted from 1 at the lowest current"/>
      <DO name="TapStepA" type="FG_ASG_cf6900d0" desc="The coil current that one tap adds at nominal voltage"/>
      <DO name="TapCtlMod" type="FG_ENG_512d9969" desc="Move the tap: never, by one tap to test a fault, or also to the advised tap while healthy"/>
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
    <LNodeType id="FG_MMXU_a8f73038" lnClass="MMXU">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="PhV" type="FG_WYE_bafac904" desc="The busbar's voltages"/>
      <DO name="Hz" type="FG_MV_e4484629" desc="The power frequency"/>
      <DO name="A" type="FG_WYE_232db7ba" desc="The feeder's currents"/>
      <DO name="NamPlt" type="FG_LPL_bf6433f2" desc="The name plate"/>
    </LNodeType>
    <LNodeType id="FG_MSQI_077d7195" lnClass="MSQI">
      <DO name="Beh" type="FG_ENS_adaf3ca9" desc="The mode in force"/>
      <DO name="SeqV" type="FG_SEQ_8cbdf69a" desc="The positive, negative and zero sequence"/>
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
    <DOType id="FG_SPC_b5ec94f8" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>direct-with-normal-security</Val></DA>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_2069a4fe"/>
    </DOType>
    <DOType id="FG_ACD_4b9b0dd2" cdc="ACD">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirGeneral" fc="ST" bType="Enum" type="FG_FaultDirectionKind_147222dd" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ACT_6e876c8a" cdc="ACT">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_INS_b72f1e45" cdc="INS">
      <DA name="stVal" fc="ST" bType="INT32" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPS_e57044ec" cdc="SPS">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENS_c2572a37" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_CTSt_47a40d6b" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_92d4abfd" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_4ee0c138" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_ce02bf6d" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_f6c4cf34" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_CMV_b3125650" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_LPL_bf6433f2" cdc="LPL">
      <DA name="vendor" fc="DC" bType="VisString255" valKind="RO"><Val>Flexground</Val></DA>
      <DA name="swRev" fc="DC" bType="VisString255" valKind="RO"><Val>1</Val></DA>
      <DA name="dU" fc="DC" bType="Unicode255"/>
    </DOType>
    <DOType id="FG_MV_12706a2c" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENG_f0553336" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_ToneMod_9b26130e"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_4f69f2b1" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_eeb3c893" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_138e8595" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_f4f41b2e" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_608d7774" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_85741c65" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPC_06969b09" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>direct-with-normal-security</Val></DA>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_2069a4fe"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_ee5966c8" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>100</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>10000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_69670711" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>1</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>1000</Val></DA>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ACD_d767a21b" cdc="ACD">
      <DA name="general" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirGeneral" fc="ST" bType="Enum" type="FG_FaultDirectionKind_147222dd" dchg="true"/>
      <DA name="phsA" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirPhsA" fc="ST" bType="Enum" type="FG_PhaseFaultDirectionKind_224db42d" dchg="true"/>
      <DA name="phsB" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirPhsB" fc="ST" bType="Enum" type="FG_PhaseFaultDirectionKind_224db42d" dchg="true"/>
      <DA name="phsC" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="dirPhsC" fc="ST" bType="Enum" type="FG_PhaseFaultDirectionKind_224db42d" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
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
    <DOType id="FG_ENS_0e0a5a8f" cdc="ENS">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_FctSt_9073b3b9" dchg="true"/>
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
    <DOType id="FG_ENG_25de7e5c" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_NeutGnd_62247025"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_9acf02b7" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_85741c65" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_7cfac1e0" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_78fc3019" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_608d7774" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_0e212d59" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_5453e9f6" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_e1ff02e3" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_138e8595" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_5d09bbf9" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>200</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>600000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENG_83193c27" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_SelCrit_d870e60f"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPG_288389f7" cdc="SPG">
      <DA name="setVal" fc="SE" bType="BOOLEAN"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_a5f33a80" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>0</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>7200000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_db658afe" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_deac4129" dchg="true"/>
    </DOType>
    <DOType id="FG_MV_041df757" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
    </DOType>
    <DOType id="FG_MV_224d0088" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_CMV_87255baa" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_fa4d99ff" dchg="true"/>
    </DOType>
    <DOType id="FG_ISC_36febef7" cdc="ISC">
      <DA name="valWTr" fc="ST" bType="Struct" type="FG_valWTr_da8d6e06" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>status-only</Val></DA>
    </DOType>
    <DOType id="FG_ENG_59ae9b81" cdc="ENG">
      <DA name="setVal" fc="SP" bType="Enum" type="FG_ParallelCoilModeKind_a445d8bd" valKind="RO" dchg="true"/>
    </DOType>
    <DOType id="FG_SPC_a018f8d9" cdc="SPC">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="stSeld" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>sbo-with-enhanced-security</Val></DA>
      <DA name="sboTimeout" fc="CF" bType="INT32U" valKind="RO" dchg="true"><Val>30000</Val></DA>
      <DA name="operTimeout" fc="CF" bType="INT32U" valKind="RO" dchg="true"><Val>5000</Val></DA>
      <DA name="SBOw" fc="CO" bType="Struct" type="FG_SBOw_2069a4fe"/>
      <DA name="Oper" fc="CO" bType="Struct" type="FG_Oper_2069a4fe"/>
      <DA name="Cancel" fc="CO" bType="Struct" type="FG_Cancel_af53c6ab"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_MV_bcc03e92" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_883bc705" dchg="true"/>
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
    <DOType id="FG_ING_5b941a4e" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>200</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>60000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_4e2d2adc" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>500</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>3600000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_892b2b04" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>2000</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>86400000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_5adb1492" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_81f33d66" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_5ca33a6b" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_9d59ddb8" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_81f33d66" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_458bacd2" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_53eb0764" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_820643ca" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_ac40065b" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_c322bf9a" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_eeb3c893" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_138e8595" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_c9be38f7" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_59be7a1e" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_7c484a64" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_36e8d71f" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>1000</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>86400000</Val></DA>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_5e10c1a9" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_5c57fabe" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_eb4d25b0" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_0c0047f8" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ING_4b4c3373" cdc="ING">
      <DA name="setVal" fc="SE" bType="INT32"/>
      <DA name="minVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>0</Val></DA>
      <DA name="maxVal" fc="CF" bType="INT32" valKind="RO" dchg="true"><Val>63</Val></DA>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ASG_cf6900d0" cdc="ASG">
      <DA name="setMag" fc="SE" bType="Struct" type="FG_setMag_1cea3206"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
      <DA name="minVal" fc="CF" bType="Struct" type="FG_minVal_d9d97af4" dchg="true"/>
      <DA name="maxVal" fc="CF" bType="Struct" type="FG_maxVal_85741c65" dchg="true"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_ENG_512d9969" cdc="ENG">
      <DA name="setVal" fc="SE" bType="Enum" type="FG_TapCtlMod_8e176765"/>
      <DA name="dataNs" fc="EX" bType="VisString255" valKind="RO"><Val>Flexground:2026A</Val></DA>
    </DOType>
    <DOType id="FG_SPS_849fc9e4" cdc="SPS">
      <DA name="stVal" fc="ST" bType="BOOLEAN" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_INS_c5ff39c3" cdc="INS">
      <DA name="stVal" fc="ST" bType="INT32" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
    </DOType>
    <DOType id="FG_ENC_37a58a7a" cdc="ENC">
      <DA name="stVal" fc="ST" bType="Enum" type="FG_BehaviourModeKind_758f9cca" dchg="true"/>
      <DA name="q" fc="ST" bType="Quality" qchg="true"/>
      <DA name="t" fc="ST" bType="Timestamp"/>
      <DA name="ctlModel" fc="CF" bType="Enum" type="FG_CtlModelKind_5d6ba915" valKind="RO" dchg="true"><Val>status-only</Val></DA>
    </DOType>
    <DOType id="FG_WYE_bafac904" cdc="WYE">
      <SDO name="phsA" type="FG_CMV_87255baa"/>
      <SDO name="phsB" type="FG_CMV_87255baa"/>
      <SDO name="phsC" type="FG_CMV_87255baa"/>
      <SDO name="neut" type="FG_CMV_87255baa"/>
    </DOType>
    <DOType id="FG_MV_e4484629" cdc="MV">
      <DA name="mag" fc="MX" bType="Struct" type="FG_mag_1cea3206" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_883bc705" dchg="true"/>
    </DOType>
    <DOType id="FG_CMV_3d731b4f" cdc="CMV">
      <DA name="cVal" fc="MX" bType="Struct" type="FG_cVal_bb7c5943" dchg="true" dupd="true"/>
      <DA name="q" fc="MX" bType="Quality" qchg="true"/>
      <DA name="t" fc="MX" bType="Timestamp"/>
      <DA name="units" fc="CF" bType="Struct" type="FG_units_e09ae419" dchg="true"/>
    </DOType>
    <DOType id="FG_WYE_232db7ba" cdc="WYE">
      <SDO name="phsA" type="FG_CMV_3d731b4f"/>
      <SDO name="phsB" type="FG_CMV_3d731b4f"/>
      <SDO name="phsC" type="FG_CMV_3d731b4f"/>
      <SDO name="res" type="FG_CMV_3d731b4f"/>
    </DOType>
    <DOType id="FG_SEQ_8cbdf69a" cdc="SEQ">
      <SDO name="c1" type="FG_CMV_87255baa"/>
      <SDO name="c2" type="FG_CMV_87255baa"/>
      <SDO name="c3" type="FG_CMV_87255baa"/>
      <DA name="seqT" fc="MX" bType="Enum" type="FG_SequenceKind_ea2b2716" valKind="RO"><Val>pos-neg-zero</Val></DA>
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
    <DAType id="FG_units_4ee0c138">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>F</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>µ</Val></BDA>
    </DAType>
    <DAType id="FG_units_f6c4cf34">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>S</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>µ</Val></BDA>
    </DAType>
    <DAType id="FG_ang_1cea3206">
      <BDA name="f" bType="FLOAT32"/>
    </DAType>
    <DAType id="FG_cVal_bb7c5943">
      <BDA name="mag" bType="Struct" type="FG_mag_1cea3206"/>
      <BDA name="ang" bType="Struct" type="FG_ang_1cea3206"/>
    </DAType>
    <DAType id="FG_units_e09ae419">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>A</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_setMag_1cea3206">
      <BDA name="f" bType="FLOAT32"/>
    </DAType>
    <DAType id="FG_minVal_eeb3c893">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0.5</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_138e8595">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>10</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_608d7774">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>5</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_85741c65">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>100</Val></BDA>
    </DAType>
    <DAType id="FG_units_5e10c1a9">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>s</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>m</Val></BDA>
    </DAType>
    <DAType id="FG_units_cfbf19e5">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>V</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val>k</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_e1ff02e3">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0.1</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_1cb523bf">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1200</Val></BDA>
    </DAType>
    <DAType id="FG_units_deac4129">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>ohm</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_minVal_85741c65">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>100</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_7cfac1e0">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>100000</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_0e212d59">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>80</Val></BDA>
    </DAType>
    <DAType id="FG_units_fa4d99ff">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>V</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_valWTr_da8d6e06">
      <BDA name="posVal" bType="INT8"/>
    </DAType>
    <DAType id="FG_SBOw_2069a4fe">
      <BDA name="ctlVal" bType="BOOLEAN"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <BDA name="Check" bType="Check"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_Cancel_af53c6ab">
      <BDA name="ctlVal" bType="BOOLEAN"/>
      <BDA name="origin" bType="Struct" type="FG_origin_718de1e1"/>
      <BDA name="ctlNum" bType="INT8U"/>
      <BDA name="T" bType="Timestamp"/>
      <BDA name="Test" bType="BOOLEAN"/>
      <ProtNs type="8-MMS">IEC 61850-8-1:2003</ProtNs>
    </DAType>
    <DAType id="FG_units_883bc705">
      <BDA name="SIUnit" bType="Enum" type="FG_SIUnitKind_77c56a85" valKind="RO"><Val>Hz</Val></BDA>
      <BDA name="multiplier" bType="Enum" type="FG_MultiplierKind_82ce8d84" valKind="RO"><Val></Val></BDA>
    </DAType>
    <DAType id="FG_minVal_81f33d66">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_5ca33a6b">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>15</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_458bacd2">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>1000</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_820643ca">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>110</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_ac40065b">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>150</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_59be7a1e">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>2</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_7c484a64">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>20</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_eb4d25b0">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>-50</Val></BDA>
    </DAType>
    <DAType id="FG_maxVal_0c0047f8">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>50</Val></BDA>
    </DAType>
    <DAType id="FG_minVal_d9d97af4">
      <BDA name="f" bType="FLOAT32" valKind="RO"><Val>0</Val></BDA>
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
    <EnumType id="FG_FaultDirectionKind_147222dd">
      <EnumVal ord="0">unknown</EnumVal>
      <EnumVal ord="1">forward</EnumVal>
      <EnumVal ord="2">backward</EnumVal>
      <EnumVal ord="3">both</EnumVal>
    </EnumType>
    <EnumType id="FG_CTSt_47a40d6b">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">good</EnumVal>
      <EnumVal ord="2">reversed</EnumVal>
      <EnumVal ord="3">dead</EnumVal>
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
    <EnumType id="FG_ToneMod_9b26130e">
      <EnumVal ord="1">off</EnumVal>
      <EnumVal ord="2">together</EnumVal>
      <EnumVal ord="3">swept</EnumVal>
    </EnumType>
    <EnumType id="FG_PhaseFaultDirectionKind_224db42d">
      <EnumVal ord="0">unknown</EnumVal>
      <EnumVal ord="1">forward</EnumVal>
      <EnumVal ord="2">backward</EnumVal>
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
    <EnumType id="FG_FctSt_9073b3b9">
      <EnumVal ord="0">none</EnumVal>
      <EnumVal ord="1">starting</EnumVal>
      <EnumVal ord="2">blocked</EnumVal>
      <EnumVal ord="3">healthy</EnumVal>
      <EnumVal ord="4">surveying</EnumVal>
      <EnumVal ord="5">fault</EnumVal>
      <EnumVal ord="6">compensating</EnumVal>
      <EnumVal ord="7">stepping</EnumVal>
      <EnumVal ord="8">withdrawing</EnumVal>
      <EnumVal ord="9">stopped</EnumVal>
    </EnumType>
    <EnumType id="FG_NeutGnd_62247025">
      <EnumVal ord="1">unknown</EnumVal>
      <EnumVal ord="2">isolated</EnumVal>
      <EnumVal ord="3">coil</EnumVal>
    </EnumType>
    <EnumType id="FG_SelCrit_d870e60f">
      <EnumVal ord="1">fitted</EnumVal>
      <EnumVal ord="2">printed</EnumVal>
    </EnumType>
    <EnumType id="FG_ParallelCoilModeKind_a445d8bd">
      <EnumVal ord="4">Parallel operation without communication</EnumVal>
    </EnumType>
    <EnumType id="FG_TapCtlMod_8e176765">
      <EnumVal ord="1">off</EnumVal>
      <EnumVal ord="2">test</EnumVal>
      <EnumVal ord="3">tune</EnumVal>
    </EnumType>
    <EnumType id="FG_SequenceKind_ea2b2716">
      <EnumVal ord="0">pos-neg-zero</EnumVal>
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
