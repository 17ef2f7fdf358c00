<?xml version="1.0" encoding="utf-8"?>
<!-- A portal frame with a semi-rigid eave, written for Lintel in the format that Cespla's manual describes. -->
<CESPLA Version="7 0 0">
  <Opciones UnidadesL="m" UnidadesF="N"/>
  <Material Codigo="S275" E="210e9" G="81e9" Alfa="1.2e-5" PesoEspecifico="77000" LimiteElastico="275e6"/>
  <Nudo ID="1" X="0" Y="0"/>
  <Nudo ID="2" X="0" Y="4"/>
  <Nudo ID="3" X="8" Y="4"/>
  <Nudo ID="4" X="8" Y="0"/>
  <Elemento Tipo="VI2EE" ID="1" N1="1" N2="2" Perfil="HEB 180" Material="S275" BetaPropio="1" BetaXY="1.3" BetaXZ="1"/>
  <Elemento Tipo="VI2EE" ID="2" N1="2" N2="3" Perfil="IPE 330" Material="S275" OrdenGDL1="0 0 1 0 0 0"/>
  <Elemento Tipo="VI2EA" ID="3" N1="3" N2="4" Perfil="HEB 180" Material="S275"/>
  <Elemento Tipo="REGZ" ID="4" N1="2" Rigidez="9e6" OrdenGDL2="0 0 1 0 0 0"/>
  <Ligadura ID="1" Nudo="1" DXFIJO="" DYFIJO="" GZFIJO=""/>
  <Ligadura ID="2" Nudo="4" DXFIJO="" DYFIJO=""/>
  <Hipotesis ID="1" Nombre="G" EnEnvolvente="1">
    <CargaBarra ID="1" Elemento="2" Tipo="UNI" Dir="YG" q="-9000"/>
  </Hipotesis>
  <Hipotesis ID="2" Nombre="W1" EnEnvolvente="1">
    <FuerzaNudo ID="2" Nudo="2" FX="12000" FY="0" MZ="0"/>
  </Hipotesis>
  <Hipotesis ID="3" Nombre="W2" EnEnvolvente="1">
    <FuerzaNudo ID="3" Nudo="3" FX="-12000" FY="0" MZ="0"/>
  </Hipotesis>
  <GrupoHipotesis Nombre="G" GamaDesfResist="1.35" GamaFavoResist="0.8" Activo="1">
    <HipoComponente>1</HipoComponente>
  </GrupoHipotesis>
  <GrupoHipotesis Nombre="W" GamaDesfResist="1.5" GamaFavoResist="0" Activo="1">
    <HipoComponente>2</HipoComponente>
    <HipoComponente>3</HipoComponente>
  </GrupoHipotesis>
</CESPLA>
